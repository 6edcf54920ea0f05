import { lineEnd } from '../base/positions.js';
import { type Span, skip, unescapedIndex } from './spans.js';

// The syntax of `NAME=value` lines, shared by the reader of variables and the env format, so
// that what one writes is what the other reads.

export type EnvKind =
  | 'name'
  | 'plain'
  | 'single'
  | 'double'
  | 'comment'
  | 'no-assignment'
  | 'unclosed-quote'
  | 'after-quote';

const BLANK = /\s+/y;
const SPACES = /[ \t]*/y;
const EXPORT = /export[ \t]+(?=[A-Za-z_])/y;
const NAME = /[A-Za-z_][\w.-]*/y;

const isSpace = (char: string | undefined): boolean => char === ' ' || char === '\t';

/** An unquoted value runs to a `#` that follows white space, less the white space at its end. */
function plainEnd(text: string, start: number, limit: number): number {
  let end = start;
  while (end < limit && !(text[end] === '#' && isSpace(text[end - 1]))) end++;
  while (end > start && isSpace(text[end - 1])) end--;
  return end;
}

function valueAt(text: string, start: number): Span<EnvKind> {
  const quote = text[start];
  if (quote !== '"' && quote !== "'") {
    return { kind: 'plain', start, end: plainEnd(text, start, lineEnd(text, start)) };
  }
  const close =
    quote === '"' ? unescapedIndex(text, quote, start + 1) : text.indexOf(quote, start + 1);
  if (close === -1) return { kind: 'unclosed-quote', start, end: lineEnd(text, start) };
  return { kind: quote === '"' ? 'double' : 'single', start, end: close + 1 };
}

export function* splitEnvLines(text: string): Generator<Span<EnvKind>> {
  for (let start = 0, end; (start = skip(text, BLANK, start)) < text.length; start = end) {
    const nameStart = skip(text, EXPORT, start);
    const nameEnd = skip(text, NAME, nameStart);
    const equals = skip(text, SPACES, nameEnd);
    if (nameEnd === nameStart || text[equals] !== '=') {
      end = lineEnd(text, start);
      yield { kind: text[start] === '#' ? 'comment' : 'no-assignment', start, end };
      continue;
    }
    yield { kind: 'name', start: nameStart, end: nameEnd };
    const value = valueAt(text, skip(text, SPACES, equals + 1));
    yield value;
    const rest = skip(text, SPACES, value.end);
    end = lineEnd(text, rest);
    if (rest < end)
      yield { kind: text[rest] === '#' ? 'comment' : 'after-quote', start: rest, end };
  }
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };

/** The value that a `plain`, `single` or `double` span spells. */
export function decodeEnvValue(source: string, kind: EnvKind): string {
  if (kind === 'plain') return source;
  const inner = source.slice(1, -1).replaceAll('\r\n', '\n');
  if (kind === 'single') return inner;
  return inner.replace(/\\([nrt"\\$])/g, (_, char: string) => ESCAPES[char] ?? char);
}

type BadLine = 'no-assignment' | 'unclosed-quote' | 'after-quote';

export const isBadLine = (kind: EnvKind): kind is BadLine =>
  kind === 'no-assignment' || kind === 'unclosed-quote' || kind === 'after-quote';
