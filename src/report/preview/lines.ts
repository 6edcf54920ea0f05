import { HIDDEN } from '../../diagnostics/argument-types.js';
import type { WrittenValue } from '../../template/findings.js';

/** A part of a line. */
export interface Piece {
  /** `text` was in the file already. `stand-in` is `***` or a reference, shown instead of a value. */
  kind: 'text' | 'value' | 'stand-in';
  text: string;
  /** The value that it is, or stands in for. */
  of?: WrittenValue | undefined;
  /** How many line breaks the result has in the place of a stand-in. */
  lineBreaks?: number;
}

export interface FilledLine {
  number: number;
  pieces: Piece[];
}

const LINE_BREAK = /\r\n?|\n/g;
/** No line has room for more, so the values of a minified bundle need not all be examined. */
const MOST_VALUES_IN_LINE = 300;

/** The result as the author's text and the values, in order. No piece is a value to hide. */
function* piecesOf(
  result: string,
  written: readonly WrittenValue[],
  isSuspect: (value: WrittenValue) => boolean,
): Generator<Piece> {
  let [copied, inLine] = [0, 0];
  for (const value of written) {
    const { start, end, secret, standsInFor } = value;
    const before = result.slice(copied, start);
    if (before !== '') yield { kind: 'text', text: before };
    const text = result.slice(Math.max(start, copied), end);
    if (/[\r\n]/.test(before + text)) inLine = 0;
    const isHidden =
      secret || (text !== '' && (++inLine > MOST_VALUES_IN_LINE || isSuspect(value)));
    const standIn = standsInFor ?? (isHidden ? HIDDEN : undefined);
    const lineBreaks = text.match(LINE_BREAK)?.length ?? 0;
    if (standIn === undefined) yield { kind: 'value', text, of: value };
    else yield { kind: 'stand-in', text: standIn, of: value, lineBreaks };
    copied = Math.max(copied, end);
  }
  yield { kind: 'text', text: result.slice(copied) };
}

/** The lines of a result that received a value. A secret of several lines shows on its first. */
export function* filledLines(
  result: string,
  written: readonly WrittenValue[],
  isSuspect: (value: WrittenValue) => boolean,
): Generator<FilledLine> {
  let number = 1;
  let line: FilledLine = { number, pieces: [] };
  let hasValue = false;
  for (const { kind, text, of, lineBreaks = 0 } of piecesOf(result, written, isSuspect)) {
    let start = 0;
    for (const { 0: lineBreak, index } of kind === 'stand-in' ? [] : text.matchAll(LINE_BREAK)) {
      if (hasValue || kind === 'value') {
        line.pieces.push({ kind, text: text.slice(start, index), of });
        yield line;
      }
      line = { number: ++number, pieces: [] };
      hasValue = false;
      start = index + lineBreak.length;
    }
    line.pieces.push({ kind, text: text.slice(start), of });
    number += lineBreaks;
    // A value that ends in a line break gives nothing to the next line.
    hasValue ||= kind !== 'text' && (start === 0 || start < text.length);
  }
  if (hasValue) yield line;
}
