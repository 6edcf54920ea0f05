import type { Range } from '../base/positions.js';
import type { Value } from '../template/sink.js';

/** A value that is still to be written. It takes one character, `x`, in the draft's text. */
export interface Hole extends Value {
  offset: number;
  /** Its final text, where the escaper has fixed that before the format writes it. */
  finalText: string | undefined;
  /** The text that it was last escaped to. */
  escapedText: string | undefined;
  /** Its place takes a number or a boolean, so it gets no quotes for looking like one. */
  staysUnquoted: boolean;
  /** Its place takes a string, so quoting it is no guess. */
  isInStringField: boolean;
  /** An inner format has written it, so its escapes are content for the format around it. */
  isFromInnerFormat: boolean;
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
    staysUnquoted: value.staysUnquoted ?? askedType === 'number',
    isInStringField: value.isInStringField ?? false,
    isFromInnerFormat: value.isFromInnerFormat ?? false,
  };
}

/** A stretch of the draft and the holes in it. */
export interface Site extends Range {
  holes: Hole[];
}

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
