import { lineEnd } from '../../base/positions.js';
import { type Span, skip, unescapedIndex } from '../../parsers/spans.js';

// Finds the strings, keys, bare values and comments of a template. No parser can: a template is not
// valid TOML until it is filled.

type TomlKind = 'string' | 'key' | 'bare' | 'comment';

const KEY = /.[^\s,.=[\]{}#"']*/y;
// A date and a time may have one space between them.
const BARE = /.[^\s,[\]{}#"']*(?: (?=[\dx])[^\s,[\]{}#"']*)?/y;

export function quoteAt(text: string, start: number): string {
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

export function* splitToml(text: string): Generator<Span<TomlKind>> {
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
