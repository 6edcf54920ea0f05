import type { Format } from '../escaping/format.js';
import type { Hole } from '../escaping/hole.js';
import { asItIs } from '../escaping/judge.js';
import { type NoEscape, isWord, withBackslashes } from '../escaping/spelling.js';
import { CODE, ESCAPED, LINE_COMMENT, State, refusingNul, writerFrom } from './lexicon.js';

// nginx's own reader, ngx_conf_read_token: a quote or a `#` counts only at the start of a word.

function caution(hole: Hole): string | undefined {
  if (!hole.text.includes('$')) return refusingNul(hole);
  return `has a $, which nginx takes for a variable and has no escape for. Use a value without it. If a variable is meant, list ${hole.name} in no-warn, or ${asItIs(hole)}.`;
}

function quoted(quote: string): State {
  const special = new RegExp(`[${quote}\\\\]`, 'g');
  const spelling = withBackslashes(
    { special, escapes: /\\["'\\trn]/g, literal: /\\(?!$)/g },
    { caution, afterBackslash: /^(?:["'\\trn]|$)/, ...(quote === '"' && { json: '"\\nrt' }) },
  );
  return new State(spelling, () => [ESCAPED, [new RegExp(quote), 'leave']]);
}

const BARE: NoEscape = { ...CODE, isSafe: (value) => !/[;{}"'\\$#\0-\x1f]/.test(value) };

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
  isInert: isWord,
  write: writerFrom(directives),
};
