import {
  type Escapable,
  type ValueCheck,
  isWord,
  meaningUnder,
  withBackslashes,
} from '../escaping/context.js';
import type { Draft } from '../escaping/draft.js';
import type { Format } from '../escaping/format.js';
import type { Edit } from '../escaping/hole.js';
import {
  BLOCK_COMMENT,
  CODE,
  ESCAPED,
  LINE_COMMENT,
  State,
  warnOfNul,
  writerFrom,
} from './language-lexer.js';

// Standard SQL doubles a quote. MySQL also takes a backslash for an escape, and others do not.

const check: ValueCheck = (hole, escaper) => {
  if (hole.text.includes('\\')) escaper.warn('reader-dependent', hole, { fact: 'sql-backslash' });
  else warnOfNul(hole, escaper);
};

function quoted(quote: string): State {
  const context: Escapable = {
    escape: (value) => value.replaceAll(quote, quote + quote),
    meaningAsIs: meaningUnder({
      special: new RegExp(quote, 'g'),
      escapes: new RegExp(quote + quote, 'g'),
    }),
    check,
  };
  return new State(context, () => [
    [new RegExp(`${quote}${quote}|\\\\\\\\`), 'stay'],
    // Where `'it\'s'` ends depends on the database.
    [new RegExp(`\\\\${quote}(?=\\w)`), 'invalid'],
    [new RegExp(quote), 'leave'],
  ]);
}

/** PostgreSQL's `E'…'`. */
const extended = new State(
  withBackslashes({ special: /['\\]/g, escapes: /''|\\['\\bfnrt]/g }, { check: warnOfNul }),
  () => [ESCAPED, [/''/, 'stay'], [/'/, 'leave']],
);

const code = new State(
  CODE,
  () => [
    [/\b[Ee]'/, extended],
    [/'/, quoted("'")],
    [/"/, quoted('"')],
    [/`/, quoted('`')],
    [/--|(?<![^\n])#/, LINE_COMMENT],
    [/\/\*/, BLOCK_COMMENT],
  ],
  true,
);

const writeStatements = writerFrom(code);

/** A body between `$$` is read as more SQL, but no string inside it can hold that mark. */
function write(draft: Draft): Edit[] {
  const marks = new Set(draft.text.match(/\$\w{0,63}\$/g));
  for (const hole of marks.size > 0 ? draft.holes : []) {
    const found = Array.from(hole.text.matchAll(/(?=(\$\w{0,63}\$))/g), ([, mark = '']) => mark);
    if (found.some((mark) => marks.has(mark))) {
      draft.escaper.warn('dollar-quote', hole, {});
    }
  }
  return writeStatements(draft);
}

export const sql: Format<'sql'> = {
  name: 'sql',
  likelyExtensions: ['sql'],
  code: 'program',
  isInert: isWord,
  write,
};
