import { withBackslashes } from '../escaping/context.js';
import { hasLineBreak } from '../escaping/escapes.js';
import type { Format } from '../escaping/format.js';
import { comment } from './comments.js';
import {
  BLOCK_COMMENT,
  CODE,
  ESCAPED,
  EXPRESSION,
  State,
  type Lexing,
  hereDocumentContext,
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

function hereDocument(opener: string, { draft, text, at }: Lexing): State {
  const line = `[ \\t]*${opener.replace(/\W/g, '')}\\b`;
  const end = new RegExp(`\\n${line}`, 'g');
  end.lastIndex = at;
  // PHP takes the indentation of the last line from every other, so each line must have it.
  const isIndented = /^\n[ \t]/.test(end.exec(text)?.[0] ?? '');
  const takes = (value: string): boolean => !isIndented || !hasLineBreak(value);
  const isEnd = (some: string): boolean => new RegExp(`^${line}`).test(some);
  const context = hereDocumentContext(draft, isEnd, opener.endsWith("'"), takes);
  return new State(context, () => [[end, 'leave']]);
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
  write: writerFrom(page),
};
