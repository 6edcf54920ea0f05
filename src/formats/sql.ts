import type { Draft } from '../escaping/draft.js';
import type { Format } from '../escaping/format.js';
import type { Edit, Hole } from '../escaping/hole.js';
import { type Spelling, asIsUnder, isWord, withBackslashes } from '../escaping/spelling.js';
import {
  BLOCK_COMMENT,
  CODE,
  ESCAPED,
  LINE_COMMENT,
  State,
  refusingNul,
  writerFrom,
} from './lexicon.js';

// Standard SQL doubles a quote. MySQL also takes a backslash for an escape, and others do not.

function caution(hole: Hole): string | undefined {
  if (!hole.text.includes('\\')) return refusingNul(hole);
  return `has a backslash, which MySQL takes for an escape and other databases do not. It is not doubled. For MySQL, double it in the value. Then list ${hole.name} in no-warn.`;
}

function quoted(quote: string): State {
  const spelling: Spelling = {
    escape: (value) => value.replaceAll(quote, quote + quote),
    asIs: asIsUnder({ special: new RegExp(quote, 'g'), escapes: new RegExp(quote + quote, 'g') }),
    caution,
  };
  return new State(spelling, () => [
    [new RegExp(`${quote}${quote}|\\\\\\\\`), 'stay'],
    // Where `'it\'s'` ends depends on the database.
    [new RegExp(`\\\\${quote}(?=\\w)`), 'fault'],
    [new RegExp(quote), 'leave'],
  ]);
}

/** PostgreSQL's `E'…'`. */
const extended = new State(
  withBackslashes({ special: /['\\]/g, escapes: /''|\\['\\bfnrt]/g }, { caution: refusingNul }),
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
      const remedy = `Give the template's dollar quotes another tag, or list ${hole.name} in no-warn.`;
      draft.judge.warn(hole, `holds a mark that ends a dollar-quoted body. ${remedy}`);
    }
  }
  return writeStatements(draft);
}

export const sql: Format<'sql'> = {
  name: 'sql',
  extensions: ['sql'],
  code: 'program',
  isInert: isWord,
  write,
};
