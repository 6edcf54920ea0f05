import { HIDDEN } from '../../diagnostics/argument-types.js';
import type { WrittenValue } from '../../template/findings.js';
import type { SecretHolders } from './secret-holders.js';

/** A part of a line. `stand-in` is `***` or a reference, shown instead of what the result has. */
export interface Piece {
  kind: 'text' | 'value' | 'stand-in';
  text: string;
  /** How many line breaks the result has in the place of a stand-in. */
  lineBreaks?: number;
}

export interface FilledLine {
  number: number;
  pieces: Piece[];
}

const LINE_BREAK = /\r\n?|\n/g;

/** The result as the author's text and the values, in order. No piece has a secret's text. */
function* piecesOf(
  result: string,
  written: readonly WrittenValue[],
  holders: SecretHolders,
): Generator<Piece> {
  let copied = 0;
  for (const value of written) {
    const { start, end, secret, standsInFor } = value;
    if (start > copied) yield { kind: 'text', text: result.slice(copied, start) };
    const text = result.slice(Math.max(start, copied), end);
    const isHidden = secret || (text !== '' && holders.has(value, text));
    const standIn = standsInFor ?? (isHidden ? HIDDEN : undefined);
    if (standIn === undefined) yield { kind: 'value', text };
    else yield { kind: 'stand-in', text: standIn, lineBreaks: text.match(LINE_BREAK)?.length ?? 0 };
    copied = Math.max(copied, end);
  }
  yield { kind: 'text', text: result.slice(copied) };
}

/** The lines of a result that received a value. A secret of several lines shows on its first. */
export function* filledLines(
  result: string,
  written: readonly WrittenValue[],
  holders: SecretHolders,
): Generator<FilledLine> {
  let number = 1;
  let line: FilledLine = { number, pieces: [] };
  let hasValue = false;
  for (const { kind, text, lineBreaks = 0 } of piecesOf(result, written, holders)) {
    let start = 0;
    for (const { 0: lineBreak, index } of kind === 'stand-in' ? [] : text.matchAll(LINE_BREAK)) {
      if (hasValue || kind === 'value') {
        line.pieces.push({ kind, text: text.slice(start, index) });
        yield line;
      }
      line = { number: ++number, pieces: [] };
      hasValue = false;
      start = index + lineBreak.length;
    }
    line.pieces.push({ kind, text: text.slice(start) });
    number += lineBreaks;
    // A value that ends in a line break gives nothing to the next line.
    hasValue ||= kind !== 'text' && (start === 0 || start < text.length);
  }
  if (hasValue) yield line;
}
