import { lineEnd } from '../../base/positions.js';
import { ALL_OF_JSON, withBackslashes } from '../../escaping/context.js';
import { type Draft, MARK } from '../../escaping/draft.js';
import { backslashed } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import type { Edit, Site } from '../../escaping/hole.js';
import { checked, commentsBy, sitesOf, warnOfDoubleEscape } from '../../escaping/sites.js';
import { type Span, neighbour, skip, unescapedIndex } from '../../parsers/spans.js';
import { LINE } from '../language-lexer.js';
import { firstTomlError, isValue, readValue } from './read.js';

type Kind = 'string' | 'key' | 'bare' | 'comment';

const KEY = /.[^\s,.=[\]{}#"']*/y;
// A date and a time may have one space between them.
const BARE = /.[^\s,[\]{}#"']*(?: (?=[\dx])[^\s,[\]{}#"']*)?/y;

function quoteAt(text: string, start: number): string {
  const triple = text.charAt(start).repeat(3);
  return text.startsWith(triple, start) ? triple : text.charAt(start);
}

function stringEnd(text: string, start: number): number {
  const quote = quoteAt(text, start);
  const from = start + quote.length;
  const close = quote[0] === '"' ? unescapedIndex(text, quote, from) : text.indexOf(quote, from);
  if (close === -1) return text.length;
  let end = close + quote.length;
  while (quote.length === 3 && text[end] === quote[0] && end < close + 5) end++;
  return end;
}

function* split(text: string): Generator<Span<Kind>> {
  const open: string[] = [];
  let inValue = false;
  for (let start = 0, end; start < text.length; start = end) {
    const char = text.charAt(start);
    end = start + 1;
    if (char === '#') yield { kind: 'comment', start, end: (end = lineEnd(text, start)) };
    else if (char === '"' || char === "'") {
      yield { kind: 'string', start, end: (end = stringEnd(text, start)) };
    } else if (char === '=') inValue = true;
    else if (char === '\n') inValue &&= open.length > 0;
    else if (char === ',') inValue = open.at(-1) === '[';
    else if (char === '[' || char === '{') {
      if (inValue) open.push(char);
      inValue &&= char === '[';
    } else if (char === ']' || char === '}') inValue = open.pop() !== undefined;
    else if (/\S/.test(char) && (inValue || char !== '.')) {
      end = skip(text, inValue ? BARE : KEY, start);
      yield { kind: inValue ? 'bare' : 'key', start, end };
    }
  }
}

const escape = (text: string): string => backslashed(text, /["\\\0-\x08\x0a-\x1f\x7f]/g);
const escapeButLines = (text: string): string => backslashed(text, /["\\\0-\x08\x0b-\x1f\x7f]/g);
const IN_BASIC = withBackslashes(
  { special: /["\\\n]/g, escapes: /\\(?:["\\bfnrt]|u[\dA-Fa-f]{4})/g },
  { escape, json: ALL_OF_JSON },
);
const SPECIAL = /["'\\\0-\x1f\x7f]/;

/** The first spelling that reads back right: plain, then escaped as little as will do. */
function writeString(draft: Draft, site: Site): string | undefined {
  const { text } = draft;
  const quote = quoteAt(text, site.start);
  const basic = quote[0] === '"';
  const multiline = quote.length === 3;
  if (basic) draft.review(site.holes, IN_BASIC);
  if (basic && !multiline) warnOfDoubleEscape(draft, site);
  // A multi-line string drops a line break at its start, and white space behind a backslash.
  const isRisky = (value: string): boolean =>
    SPECIAL.test(value) || (multiline && !/^\S/.test(value));
  if (!site.holes.some((hole) => isRisky(hole.text))) return;

  // In a one-line basic string, each escape that can apply is needed.
  if (basic && !multiline) {
    const escaped = draft.fill(site, escape);
    return escaped === draft.fill(site) ? undefined : escaped;
  }

  const standIn = '\uf8ff\uf8fe';
  const marked = readValue(draft.marked(site).replaceAll(MARK, standIn));
  if (typeof marked !== 'string') return draft.fill(site, escape);
  const content = marked.replaceAll(standIn, MARK);
  const expected = draft.fillMarks(content, site.holes);
  const plain = draft.fill(site);
  if (!site.holes.some((hole) => hole.text.includes('\r')) && readValue(plain) === expected) return;

  const inner = { ...site, start: site.start + quote.length, end: site.end - quote.length };
  const escapeText = (part: string): string => (basic ? part : backslashed(part, /["\\]/g));
  const newQuote = multiline ? '"""' : '"';
  for (const escapeValue of multiline ? [escapeButLines, escape] : [escape]) {
    const source = newQuote + draft.fill(inner, escapeValue, escapeText) + newQuote;
    if (!multiline || readValue(source) === expected) return source;
  }
  return `"${draft.fillMarks(content, site.holes, escape, escape)}"`;
}

function fitsBare(draft: Draft, site: Site): boolean {
  const filled = draft.fill(site);
  if (filled !== '') return isValue(filled);
  return neighbour(draft.text, site.start, -1) + neighbour(draft.text, site.end, 1) === '[]';
}

function write(draft: Draft): Edit[] {
  const edits: Edit[] = [];
  const changed: Site[] = [];
  const quoted: Site[] = [];
  for (const site of sitesOf(draft, split)) {
    let text: string | undefined;
    if (site.kind === 'string') text = writeString(draft, site);
    else if (site.kind === 'comment' || site.kind === 'other') {
      draft.place(site.holes, LINE);
    } else if (!(site.kind === 'key' ? /^[\w-]+$/.test(draft.fill(site)) : fitsBare(draft, site))) {
      text = `"${draft.fill(site, escape, escape)}"`;
      quoted.push(site);
    }
    if (text === undefined) continue;
    edits.push({ start: site.start, end: site.end, text });
    changed.push(site);
  }
  return checked(draft, { edits, quoted, changed }, firstTomlError, 'TOML');
}

export const toml: Format<'toml'> = {
  name: 'toml',
  sureExtensions: ['toml'],
  comments: commentsBy(split, /#/),
  write,
  firstError: firstTomlError,
};
