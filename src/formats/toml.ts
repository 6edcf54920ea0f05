import { lineEnd } from '../base/positions.js';
import { type Draft, type Edit, MARK, type Site } from '../escaping/draft.js';
import { backslashed } from '../escaping/escapes.js';
import type { Format } from '../escaping/format.js';
import { commentsBy, sitesOf, withoutKeptReferences } from '../escaping/sites.js';
import { library } from '../parsers/libraries.js';
import { type Span, neighbour, skip, unescapedIndex } from '../parsers/spans.js';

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

function read(text: string): Record<string, unknown> | number {
  const { parse, TomlError } = library('smol-toml');
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    const line = error instanceof TomlError ? error.line : 1;
    return text.split('\n', line - 1).join('\n').length + 1;
  }
}

function readValue(source: string): unknown {
  const table = read(`v = ${source}`);
  return typeof table === 'object' && Object.keys(table).length === 1 ? table.v : undefined;
}

function firstError(text: string): number | undefined {
  const result = read(text);
  return typeof result === 'number' ? result : undefined;
}

const escape = (text: string): string => backslashed(text, /["\\\0-\x08\x0a-\x1f\x7f]/g);
const escapeButLines = (text: string): string => backslashed(text, /["\\\0-\x08\x0b-\x1f\x7f]/g);
const SPECIAL = /["'\\\0-\x1f\x7f]/;

/** The first spelling that reads back right: plain, then escaped as little as will do. */
function writeString(draft: Draft, site: Site): string | undefined {
  const { text } = draft;
  const quote = quoteAt(text, site.start);
  const basic = quote[0] === '"';
  const multiline = quote.length === 3;
  if (basic) draft.refuseAfterBackslash(site.holes);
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
  if (/^(?:true|false|-?(?:0|[1-9]\d{0,14}))$/.test(filled)) return true;
  if (filled === '') {
    return neighbour(draft.text, site.start, -1) + neighbour(draft.text, site.end, 1) === '[]';
  }
  // Inside an array, a comment or a second value at its end shows.
  const items = filled === filled.trim() && readValue(`[${filled},0]`);
  return Array.isArray(items) && items.length === 2 && readValue(filled) !== undefined;
}

function write(draft: Draft): string {
  const edits: Edit[] = [];
  const changed: Site[] = [];
  const quoted: Site[] = [];
  for (const site of sitesOf(draft, split)) {
    let text: string | undefined;
    if (site.kind === 'string') text = writeString(draft, site);
    else if (site.kind === 'comment' || site.kind === 'other') {
      draft.insertIfHarmless(site.holes, 'it stands in a comment');
    } else if (!(site.kind === 'key' ? /^[\w-]+$/.test(draft.fill(site)) : fitsBare(draft, site))) {
      text = `"${draft.fill(site, escape, escape)}"`;
      quoted.push(site);
    }
    if (text === undefined) continue;
    edits.push({ start: site.start, end: site.end, text });
    changed.push(site);
  }
  const result = draft.apply(edits);
  if (edits.length > 0 && firstError(withoutKeptReferences(result)) !== undefined) {
    for (const { holes } of changed)
      draft.insertIfHarmless(holes, 'the template is not valid TOML');
    return draft.apply();
  }
  for (const { holes } of quoted) draft.warnOfGuess(holes);
  return result;
}

export const toml: Format<'toml'> = {
  name: 'toml',
  extensions: ['toml'],
  comments: commentsBy(split, /#/),
  write,
  firstError,
};
