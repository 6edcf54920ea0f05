import type { Range } from '../base/positions.js';
import { literally } from '../base/text.js';
import {
  type Escapable,
  type ValueCheck,
  meaningUnder,
  withBackslashes,
} from '../escaping/context.js';
import type { Draft } from '../escaping/draft.js';
import type { Format } from '../escaping/format.js';
import type { Edit } from '../escaping/hole.js';
import { openQuote } from '../escaping/quotes.js';
import { BLOCK, LINE } from './comments.js';
import {
  CODE,
  ESCAPED,
  type Exit,
  type Lexing,
  State,
  warnOfNul,
  writerFrom,
} from './language-lexer.js';

// Standard SQL doubles a quote. MySQL also takes a backslash for an escape, and others do not.
// PostgreSQL has dollar quotes, `$$…$$` or `$tag$…$tag$`, in which nothing is escaped.

const MARK = /(?<![\w$])\$(?:[A-Za-z_]\w{0,62})?\$/;
/** MySQL's scripts end their statements with `$$`. */
const hasOwnDelimiter = (text: string): boolean => /^[ \t]*DELIMITER\s/im.test(text);

const check: ValueCheck = (hole, escaper) => {
  if (hole.text.includes('\\')) escaper.warn('reader-dependent', hole, { fact: 'sql-backslash' });
  else warnOfNul(hole, escaper);
};

/** `outer` are the exits of the dollar quote around it, whose end also ends all inside it. */
function quoted(quote: string, outer: Exit[]): State {
  const context: Escapable = {
    escape: (value) => value.replaceAll(quote, quote + quote),
    meaningAsIs: meaningUnder({
      special: new RegExp(quote, 'g'),
      escapes: new RegExp(quote + quote, 'g'),
    }),
    check,
  };
  return new State(context, () => [
    ...outer,
    [new RegExp(`${quote}${quote}|\\\\\\\\`), 'stay'],
    // Where `'it\'s'` ends depends on the database.
    [new RegExp(`\\\\${quote}(?=\\w)`), 'invalid'],
    [new RegExp(quote), 'leave'],
  ]);
}

/** PostgreSQL's `E'…'`. */
const EXTENDED = withBackslashes(
  { special: /['\\]/g, escapes: /''|\\['\\bfnrt]/g },
  { check: warnOfNul },
);

function statements(outer: Exit[], dollarQuotes: Exit[]): Exit[] {
  return [
    [/\b[Ee]'/, new State(EXTENDED, () => [...outer, ESCAPED, [/''/, 'stay'], [/'/, 'leave']])],
    [/'/, quoted("'", outer)],
    [/"/, quoted('"', outer)],
    [/`/, quoted('`', outer)],
    [/--|(?<![^\n])#/, new State(LINE, () => [...outer, [/(?=[\r\n])/, 'leave']], true)],
    [/\/\*/, new State(BLOCK, () => [...outer, [/\*\//, 'leave']])],
    ...dollarQuotes,
  ];
}

/** Warns of a value that would end a dollar quote, also together with the text beside it. */
const dollarString = (mark: string, text: string): Escapable => ({
  escape: (value) => value,
  check(hole, escaper) {
    const after = text.slice(hole.offset + 1, hole.offset + mark.length);
    if ((hole.text + after).includes(mark)) escaper.warn('dollar-quote', hole, {});
    else warnOfNul(hole, escaper);
  },
});

/** The body after `DO` or `AS` is more SQL. Any other is a string, though it may hold a query. */
function dollarQuote(mark: string, { text, at }: Lexing): State | 'stay' {
  const end = text.indexOf(mark, at);
  if (end === -1) return 'stay';
  const close: Exit = [new RegExp(literally(mark)), 'leave'];
  const outer: Exit[] = [[new RegExp(`(?=${literally(mark)})`), 'leave']];
  const lead = text.slice(Math.max(0, at - mark.length - 80), at - mark.length);
  if (/\b(?:AS|DO(?:\s+LANGUAGE\s+\w+)?)\s*$/i.test(lead)) {
    return new State(CODE, () => [close, ...statements(outer, [[MARK, dollarQuote]])]);
  }
  // An apostrophe in a word, or one with no partner, opens no string.
  const string = quoted("'", outer);
  const opens = (_: string, lexing: Lexing): State | 'stay' =>
    text.lastIndexOf("'", end) >= lexing.at ? string : 'stay';
  return new State(dollarString(mark, text), () => [close, [/(?<!\w)'/, opens]]);
}

const writeStandard = writerFrom(
  new State(CODE, () => statements([], [[MARK, dollarQuote]]), true),
);
const writeMySql = writerFrom(new State(CODE, () => statements([], []), true));

function write(draft: Draft): Edit[] {
  // No string inside a dollar quote can hold its mark.
  const marks = new Set(draft.text.match(/\$\w{0,63}\$/g));
  for (const hole of marks.size > 0 ? draft.holes : []) {
    const found = Array.from(hole.text.matchAll(/(?=(\$\w{0,63}\$))/g), ([, mark = '']) => mark);
    if (found.some((mark) => marks.has(mark))) draft.escaper.warn('dollar-quote', hole, {});
  }
  return (hasOwnDelimiter(draft.text) ? writeMySql : writeStandard)(draft);
}

/** The marks of a template's dollar quotes, as in `$$${PW}$$`. `$${NAME}` and `$$NAME` are none. */
function ownDollars(template: string, isKnown: (name: string) => boolean): Range[] {
  const marks: Range[] = [];
  if (hasOwnDelimiter(template)) return marks;
  const openers = new RegExp(`${MARK.source}(?!\\{)`, 'g');
  const unpaired = new Set<string>();
  const closers = new Set<number>();
  for (let opener; unpaired.size < 100 && (opener = openers.exec(template));) {
    const { 0: mark, index: start } = opener;
    const end = start + mark.length;
    const isReference =
      mark === '$$' ? /\w/.test(template.charAt(end)) : isKnown(mark.slice(1, -1));
    if (isReference || closers.has(start) || unpaired.has(mark) || openQuote(template, start))
      continue;
    const closer = new RegExp(`${literally(mark)}(?![\\w\${])`, 'g');
    closer.lastIndex = end;
    const close = closer.exec(template)?.index;
    if (close === undefined) unpaired.add(mark);
    else {
      marks.push({ start, end }, { start: close, end: close + mark.length });
      closers.add(close);
    }
  }
  return marks.sort((first, second) => first.start - second.start);
}

export const sql: Format<'sql'> = {
  name: 'sql',
  likelyExtensions: ['sql'],
  code: 'program',
  ownDollars,
  write,
};
