import { isWord, withBackslashes } from '../escaping/context.js';
import type { Format } from '../escaping/format.js';
import {
  BLOCK_COMMENT,
  CODE,
  ESCAPED,
  EXPRESSION,
  State,
  comment,
  writerFrom,
} from './language-lexer.js';

// The PHP manual, Language Reference, Strings. An escape that PHP does not know stands for itself.

const SINGLE = withBackslashes(
  { special: /['\\]/g, escapes: /\\['\\]/g, literal: /\\(?!$)/g },
  { afterBackslash: /^(?:['\\]|$)/ },
);

const DOUBLE = withBackslashes(
  {
    special: /["\\$]/g,
    escapes: /\\(?:[nrtvef\\$"0-7]|x[\dA-Fa-f]|u\{[\dA-Fa-f]+\})/g,
    references: /\$[A-Za-z_]\w*(?![\w[]|->)/g,
    literal: /\\(?!$)/g,
  },
  { json: '"\\fnrt' },
);

const single = new State(SINGLE, () => [ESCAPED, [/'/, 'leave']]);
const double: State = new State(DOUBLE, () => [ESCAPED, [/"/, 'leave'], [/\{(?=\$)/, braces]]);
const braces = new State(CODE, () => [
  [/\}/, 'leave'],
  [/'/, single],
  [/"/, double],
]);
const backticks = new State(CODE, () => [ESCAPED, [/`/, 'leave']]);
const line = new State(comment(/[\r\n]|\?>|\?$|^>/), () => [[/(?=[\r\n]|\?>)/, 'leave']], true);

function hereDocument(opener: string): State {
  const end = new RegExp(`\\n[ \\t]*${opener.replace(/\W/g, '')}\\b`);
  return new State({ reason: 'here-document' }, () => [[end, 'leave']]);
}

const code = new State(
  EXPRESSION,
  () => [
    [/\?>/, 'leave'],
    [/'/, single],
    [/"/, double],
    [/`/, backticks],
    [/\/\/|#(?!\[)/, line],
    [/\/\*/, BLOCK_COMMENT],
    [/<<<[ \t]*["']?\w+["']?(?=\r?\n)/, hereDocument],
  ],
  true,
);

const page = new State({ reason: 'outside-php' }, () => [[/<\?(?!xml)/, code]], true);

export const php: Format<'php'> = {
  name: 'php',
  likelyExtensions: ['php'],
  code: 'program',
  isInert: isWord,
  write: writerFrom(page),
};
