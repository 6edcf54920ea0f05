import type { Range } from '../base/positions.js';
import type { Value } from '../template/sink.js';

/** The one character that a hole takes in a draft's text. Every format reads it as a plain word. */
export const HOLE = 'x';

/** A value that is still to be written. */
export interface Hole extends Readonly<Value> {
  readonly offset: number;
  /** What its field takes. `bare` is a number or a boolean, which gets no quotes for looking like one. */
  readonly fieldTakes: 'string' | 'bare' | undefined;
  /** An inner format has written it, so its escapes are content for the format around it. */
  readonly isFromInnerFormat: boolean;
  /** Set by the escaper, where the policy keeps the value from being escaped as usual. */
  finalText: string | undefined;
  /** Set by the draft: the text that it was last escaped to. A preview finds the value by it. */
  escapedText: string | undefined;
}

export function holeFor(value: Value & Partial<Hole>, offset: number): Hole {
  const { text, name, reference, at, secret, masked, mode, askedType, indent, escapedFor } = value;
  // Holes of one shape keep the code that reads millions of them fast.
  return {
    text,
    name,
    reference,
    at,
    secret,
    masked,
    mode,
    askedType,
    indent,
    escapedFor,
    offset,
    finalText: undefined,
    escapedText: undefined,
    fieldTakes: value.fieldTakes ?? (askedType === 'number' ? 'bare' : undefined),
    isFromInnerFormat: value.isFromInnerFormat ?? false,
  };
}

/** A stretch of the draft and the holes in it. */
export interface Site extends Range {
  holes: Hole[];
}

/** A string's site without its quotes. */
export const inside = ({ start, end, holes }: Site, quoteWidth = 1): Site => ({
  start: start + quoteWidth,
  end: end - quoteWidth,
  holes,
});

export interface Edit extends Range {
  text: string;
}

export type Escape = (value: string, hole: Hole) => string;

/** The index of the first hole at or after an offset. */
export function firstFrom(holes: readonly Hole[], offset: number): number {
  let [low, high] = [0, holes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((holes[middle]?.offset ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Whether a text is nothing but one value, which is then a whole document or command. */
export const isOneValue = (text: string, holes: readonly Hole[]): boolean =>
  holes.length === 1 && text.trim() === HOLE;

/** The replacement that gives a hole other properties. */
export const changed = (hole: Hole, changes: Partial<Hole>): Replacement => ({
  start: hole.offset,
  end: hole.offset + 1,
  by: { ...hole, ...changes },
});

/** Hands out a draft's holes to the stretches that hold them, asked in ascending order. */
export class HoleCursor {
  private next = 0;

  constructor(private readonly holes: readonly Hole[]) {}

  /** Whether a hole that was not yet taken stands before `end`. */
  hasBefore(end: number): boolean {
    return (this.holes[this.next]?.offset ?? Infinity) < end;
  }

  takeBefore(end: number): Hole[] {
    const first = this.next;
    while (this.hasBefore(end)) this.next++;
    return this.holes.slice(first, this.next);
  }
}

/** A stretch of a draft, and the literal text or the one value that takes its place. */
export interface Replacement extends Range {
  by: string | (Value & Partial<Hole>);
}
