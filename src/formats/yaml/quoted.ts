import type { Draft } from '../../escaping/draft.js';
import { backslashed } from '../../escaping/escapes.js';
import type { Escape, Hole, Site } from '../../escaping/hole.js';
import { atLineEdge } from '../../parsers/spans.js';
import type { Style } from './lexer.js';

/** What only double quotes can hold. YAML 1.1 takes U+0085, U+2028 and U+2029 as line breaks. */
const UNPRINTABLE = String.raw`\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff`;
export const NEEDS_ESCAPE = new RegExp(`[${UNPRINTABLE}]`);
const SPECIAL = new RegExp(String.raw`["\\\n${UNPRINTABLE}]`, 'g');

export const escapeDouble = (text: string): string => backslashed(text, SPECIAL);

/** The author's text of each style, as it must be spelt inside double quotes. */
const AS_DOUBLE: Record<Exclude<Style, 'block'>, (text: string) => string> = {
  double: (text) => text,
  plain: (text) => backslashed(text, /["\\]/g),
  single: (text) => backslashed(text.replaceAll("''", "'"), /["\\]/g),
};

/** Line folding strips white space at the edges of lines, and reads an empty line as a break. */
function foldingWouldChange(text: string, { offset, text: value }: Hole): boolean {
  return (
    (!/^[^ \t]/.test(value) && atLineEdge(text, offset, -1)) ||
    (!/[^ \t]$/.test(value.slice(-1)) && atLineEdge(text, offset + 1, 1))
  );
}

function isFolded(draft: Draft, site: Site): boolean {
  if (!draft.text.slice(site.start, site.end).includes('\n')) return false;
  const touchesEmpty = site.holes.some(({ text }) => text === '') && site.holes.length > 1;
  return touchesEmpty || site.holes.some((hole) => foldingWouldChange(draft.text, hole));
}

/** Puts a double-quoted scalar's lines on one, by the rules of folding. */
function onOneLine(source: string): string {
  return source.replace(/\\\r?\n[ \t]*|\\.|[ \t\r\n]+/g, (match) => {
    if (!match.includes('\n')) return match;
    if (match[0] === '\\') return '';
    return '\\n'.repeat(match.split('\n').length - 2) || ' ';
  });
}

/** Writes a scalar's content in double quotes, on the author's lines where those can stay. */
export function doubleQuoted(draft: Draft, content: Site, style: keyof typeof AS_DOUBLE): string {
  if (!isFolded(draft, content)) return `"${draft.fill(content, escapeDouble, AS_DOUBLE[style])}"`;
  const marked = onOneLine(AS_DOUBLE[style](draft.marked(content)));
  return `"${draft.fillMarks(marked, content.holes, escapeDouble)}"`;
}

export function writeQuoted(draft: Draft, site: Site, style: 'single' | 'double'): string {
  const content = { start: site.start + 1, end: site.end - 1, holes: site.holes };
  if (style === 'double') return doubleQuoted(draft, content, style);
  const fits = site.holes.every(({ text }) => !text.includes('\n') && !NEEDS_ESCAPE.test(text));
  const escapeSingle: Escape = (value) => value.replaceAll("'", "''");
  return fits && !isFolded(draft, content)
    ? draft.fill(site, escapeSingle)
    : doubleQuoted(draft, content, style);
}
