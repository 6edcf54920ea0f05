import type { Range } from '../../base/positions.js';
import type { Style } from './lexer.js';

// Most manifests have only lines such as `key:`, `key: scalar` and `- scalar`. There each line
// speaks for itself, and one expression finds the scalars much faster than the lexer.

const MARGIN = String.raw`( *)(?! )((?:- ){0,8})`;
const KEY = String.raw`(\w[\w./-]*:(?: +(?! )|(?=\r?\n|$)))?`;
const SCALAR = String.raw`("[^"\\\r\n]*"|'[^'\r\n]*'|(?:[\w/]|--?\w)[^\s#:]*(?:[: ][^\s#:]+){0,64}|\[\]|\{\})?`;
export const REST = String.raw` *(?:(?<!\S)#.*)?(?:\r?\n|$)`;
const LINE = new RegExp(MARGIN + KEY + SCALAR + REST, 'y');
const LINE_START = new RegExp(MARGIN + KEY, 'y');
const DOCUMENT_START = /^---\r?\n/;
/** Also `[a, "b"]` or `{a: b}`, with no quotes or brackets inside an item. */
const FLOW = String.raw`[[{](?:[\w ,./=:-]|(?<=[[, ])(?:"[^"\\\r\n]*"|'[^'\r\n]*')){0,200}[\]}]`;
const SOME_LINES = new RegExp(`(?:${MARGIN}${KEY}(?:${FLOW}|${SCALAR})${REST}){1,100}`, 'y');

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** A line with something on it. Its range is that of its scalar, which may be empty. */
export interface Line extends Range {
  at: number;
  indent: number;
  /** Where the key or the scalar starts, behind any dashes. */
  column: number;
  /** With its colon, and the spaces behind that. */
  key: string | undefined;
}

function lineOf(parts: RegExpExecArray, at: number): Line {
  const indent = parts[1]?.length ?? 0;
  const column = indent + (parts[2]?.length ?? 0);
  const key = parts[3];
  const start = at + column + (key?.length ?? 0);
  return { at, indent, column, key, start, end: start + (parts[4]?.length ?? 0) };
}

/** Whether no quote, bracket or block of a document goes on over the end of its line. */
export function endsWithEachLine(text: string): boolean {
  SOME_LINES.lastIndex = DOCUMENT_START.exec(text)?.[0].length ?? 0;
  while (SOME_LINES.lastIndex < text.length) if (!SOME_LINES.test(text)) return false;
  return true;
}

/** The line that has an offset, if it is simple. */
export function simpleLineAt(text: string, offset: number): Line | undefined {
  const at = text.lastIndexOf('\n', offset - 1) + 1;
  const parts = matchAt(LINE, text, at);
  return parts ? lineOf(parts, at) : undefined;
}

/**
 * Gives each line to `take`, until that says false. False where the document is not that simple.
 * `takeOther` gets a line with any other value, and gives the offset at which to go on, if it can.
 */
export function readSimpleLines(
  text: string,
  take: (line: Line) => boolean,
  takeOther?: (line: Line) => number | undefined,
): boolean {
  // A line that is indented further than this would continue the scalar before it.
  let deepest = Infinity;
  let at: number | undefined = DOCUMENT_START.exec(text)?.[0].length ?? 0;
  while (at !== undefined && at < text.length) {
    const simple = matchAt(LINE, text, at);
    const parts = simple ?? matchAt(LINE_START, text, at);
    if (!parts) return false;
    const line = lineOf(parts, at);
    const { indent, column, key } = line;
    const hasValue = !simple || line.end > line.start;
    const next: number = at + parts[0].length;
    if (key === undefined && column === indent) {
      if (hasValue) return false;
      at = next;
      continue;
    }
    if (indent > deepest) return false;
    deepest = !hasValue ? Infinity : key === undefined ? column - 2 : column;
    if (simple) at = take(line) ? next : undefined;
    else at = takeOther?.(line);
  }
  return at !== undefined;
}

export const styleAt = (text: string, start: number): Exclude<Style, 'block'> =>
  text[start] === '"' ? 'double' : text[start] === "'" ? 'single' : 'plain';
