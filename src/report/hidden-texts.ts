import type { Range } from '../base/positions.js';
import { HIDDEN } from '../diagnostics/argument-types.js';

/** This many characters of a secret count as a piece of it. */
export const PIECE = 8;

/** The ranges in order. Those that touch are one. */
function merged(all: readonly Range[]): Range[] {
  const ranges: Range[] = [];
  for (const range of all.toSorted((first, second) => first.start - second.start)) {
    const last = ranges.at(-1);
    if (last && range.start <= last.end) last.end = Math.max(last.end, range.end);
    else ranges.push({ ...range });
  }
  return ranges;
}

/** A text with `***` in the place of these ranges. */
export function withHidden(text: string, ranges: readonly Range[]): string {
  let [cleared, copied] = ['', 0];
  for (const { start, end } of merged(ranges)) {
    cleared += text.slice(copied, start) + HIDDEN;
    copied = end;
  }
  return copied === 0 ? text : (cleared + text.slice(copied)).toWellFormed();
}

/** Puts `***` in the place of some texts, wherever they stand. */
export class HiddenTexts {
  private readonly wholes = new Set<string>();
  private readonly pieces = new Set<string>();

  get isEmpty(): boolean {
    return this.wholes.size + this.pieces.size === 0;
  }

  addWhole(text: string): void {
    if (text !== '') this.wholes.add(text);
  }

  /** Also finds what is left of a text that has been split, cut short or normalised as a path. */
  addPieces(text: string): void {
    for (let at = 0; at + PIECE <= text.length; at++) this.pieces.add(text.slice(at, at + PIECE));
  }

  /** Where a text has hidden parts, in order. */
  rangesIn(text: string): Range[] {
    const found: Range[] = [];
    for (const whole of this.wholes) {
      for (let at = -1; (at = text.indexOf(whole, at + 1)) !== -1;) {
        found.push({ start: at, end: at + whole.length });
      }
    }
    for (let at = 0; this.pieces.size > 0 && at + PIECE <= text.length; at++) {
      if (this.pieces.has(text.slice(at, at + PIECE))) found.push({ start: at, end: at + PIECE });
    }
    return merged(found);
  }

  readonly clear = (text: string): string =>
    this.isEmpty ? text : withHidden(text, this.rangesIn(text));
}
