import type { Range } from '../../base/positions.js';
import { skip } from '../../parsers/spans.js';
import type { Style } from './lexer.js';

// Most manifests have only lines such as `key:`, `key: scalar` and `- scalar`. There each line
// speaks for itself, and a few expressions find the scalars much faster than the lexer. None has a
// capturing group, as making the groups would take most of the time.

const INDENT = / */y;
const DASHES = /(?:- ){0,8}/y;
const KEY = /(?:\w[\w./-]*:(?: +(?! )|(?=\r?\n|$)))?/y;
const SCALAR =
  /(?:"[^"\\\r\n]*"|'[^'\r\n]*'|(?:[\w/]|--?\w)[^\s#:]*(?:[: ][^\s#:]+){0,64}|\[\]|\{\})?/y;
export const REST = / *(?:(?<!\S)#.*)?(?:\r?\n|$)/y;
const DOCUMENT_START = /(?:---\r?\n)?/y;

/** One line of a document. `start` and `end` are those of its scalar, which may be empty. */
export interface Line extends Range {
  at: number;
  indent: number;
  /** Where the key or the scalar starts, behind any dashes. */
  column: number;
  /** Where the key's colon is, if the line has a key. */
  colon: number | undefined;
  /** Where the next line starts. Undefined if this one has any other value than a simple scalar. */
  next: number | undefined;
}

/** The line that starts at an offset. */
function lineAt(text: string, at: number): Line {
  const indent = skip(text, INDENT, at) - at;
  const first = text[at + indent] === '-' ? skip(text, DASHES, at + indent) : at + indent;
  const start = skip(text, KEY, first);
  const colon = start > first ? text.indexOf(':', first) : undefined;
  const end = text[start] === '\n' ? start : skip(text, SCALAR, start);
  REST.lastIndex = end;
  const next = text[end] === '\n' ? end + 1 : REST.test(text) ? REST.lastIndex : undefined;
  return { at, indent, column: first - at, colon, start, end: next ? end : start, next };
}

/**
 * Gives each line that has something on it to `take`, until that says false. False where the
 * document is not that simple. `takeOther` gets a line with any other value, and gives the offset at
 * which to go on, if it can.
 */
export function readSimpleLines(
  text: string,
  take: (line: Line) => boolean,
  takeOther?: (line: Line) => number | undefined,
): boolean {
  // A line that is indented further than this would continue the scalar before it.
  let deepest = Infinity;
  let at: number | undefined = skip(text, DOCUMENT_START, 0);
  while (at !== undefined && at < text.length) {
    const line = lineAt(text, at);
    const { indent, column, colon, next } = line;
    const hasValue = next === undefined || line.end > line.start;
    if (colon === undefined && column === indent) {
      if (hasValue) return false;
      at = next;
      continue;
    }
    if (indent > deepest) return false;
    deepest = !hasValue ? Infinity : colon === undefined ? column - 2 : column;
    if (next !== undefined) at = take(line) ? next : undefined;
    else at = takeOther?.(line);
  }
  return at !== undefined;
}

export const styleAt = (text: string, start: number): Exclude<Style, 'block'> =>
  text[start] === '"' ? 'double' : text[start] === "'" ? 'single' : 'plain';
