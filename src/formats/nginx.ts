import type { Format } from '../escaping/format.js';

import { type Unescapable, type ValueCheck, withBackslashes } from '../escaping/context.js';
import {
  ESCAPED,
  LINE_COMMENT,
  State,
  noticeSpace,
  warnOfNul,
  writerFrom,
} from './language-lexer.js';

// nginx's own reader, ngx_conf_read_token: a quote or a `#` counts only at the start of a word.

const check: ValueCheck = (hole, escaper) => {
  if (hole.text.includes('$')) escaper.warn('reader-dependent', hole, { fact: 'nginx-dollar' });
  else warnOfNul(hole, escaper);
};

function quoted(quote: string): State {
  const special = new RegExp(`[${quote}\\\\]`, 'g');
  const context = withBackslashes(
    { special, escapes: /\\["'\\trn]/g, literal: /\\(?!$)/g },
    { check, afterBackslash: /^(?:["'\\trn]|$)/, ...(quote === '"' && { json: '"\\nrt' }) },
  );
  return new State(context, () => [ESCAPED, [new RegExp(quote), 'leave']]);
}

const BARE: Unescapable = {
  reason: 'code',
  isSafe: (value) => !/[;{}"'\\$#\0-\x1f]/.test(value),
  // Many directives take several words, as `server_name` does. A secret is one.
  check(hole, escaper) {
    if (hole.secret) noticeSpace(hole, escaper);
  },
};

const directives = new State(
  BARE,
  () => [
    ESCAPED,
    [/(?<![^\s;{}])"/, quoted('"')],
    [/(?<![^\s;{}])'/, quoted("'")],
    [/(?<![^\s;{}])#/, LINE_COMMENT],
  ],
  true,
);

const BLOCKS = String.raw`(?:server|http|events|stream|(?:location|upstream|map)[ \t][^\n{;]{1,200})\s{0,80}\{`;
const DIRECTIVES = String.raw`(?:listen|server_name|worker_processes|add_header|try_files|(?:proxy|fastcgi|ssl)_\w+)[ \t]+[^\s=][^\n;]{0,500};`;
const SIGNS = new RegExp(`^[ \\t]{0,80}(?:${BLOCKS}|${DIRECTIVES})`, 'm');

export const nginx: Format<'nginx'> = {
  name: 'nginx',
  recognises: ({ extension }, text) => extension === 'conf' && SIGNS.test(text),
  code: 'program',
  write: writerFrom(directives),
};
