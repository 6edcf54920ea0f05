import { HIDDEN } from '../../diagnostics/argument-types.js';
import type { WrittenValue } from '../../template/findings.js';

/** A part of a line. `stand-in` is `***` or a reference, shown instead of what the result has. */
export interface Piece {
  kind: 'text' | 'value' | 'stand-in';
  text: string;
}

export interface FilledLine {
  number: number;
  pieces: Piece[];
}

/** The result as the author's text and the values, in order. A secret's text is never read. */
function* piecesOf(result: string, written: readonly WrittenValue[]): Generator<Piece> {
  let copied = 0;
  for (const { start, end, secret, standsInFor } of written) {
    if (start > copied) yield { kind: 'text', text: result.slice(copied, start) };
    if (standsInFor !== undefined) yield { kind: 'stand-in', text: standsInFor };
    else if (secret) yield { kind: 'stand-in', text: HIDDEN };
    else yield { kind: 'value', text: result.slice(Math.max(start, copied), end) };
    copied = Math.max(copied, end);
  }
  yield { kind: 'text', text: result.slice(copied) };
}

/**
 * The lines of a result that received a value. A secret counts as one line, so that the numbers of
 * the lines below it do not tell how many it has.
 */
export function* filledLines(
  result: string,
  written: readonly WrittenValue[],
): Generator<FilledLine> {
  let line: FilledLine = { number: 1, pieces: [] };
  let hasValue = false;
  for (const { kind, text } of piecesOf(result, written)) {
    let start = 0;
    for (const { 0: lineBreak, index } of kind === 'stand-in' ? [] : text.matchAll(/\r\n?|\n/g)) {
      if (hasValue || kind === 'value') {
        line.pieces.push({ kind, text: text.slice(start, index) });
        yield line;
      }
      line = { number: line.number + 1, pieces: [] };
      hasValue = false;
      start = index + lineBreak.length;
    }
    line.pieces.push({ kind, text: text.slice(start) });
    // A value that ends in a line break gives nothing to the next line.
    hasValue ||= kind !== 'text' && (start === 0 || start < text.length);
  }
  if (hasValue) yield line;
}
