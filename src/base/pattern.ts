import type { Budget } from './limits.js';
import { unicodeTest } from './text.js';

/** One character of a pattern: itself, or a test for `?` and `[...]`. */
type Atom = string | ((char: string) => boolean);
export type Characters = string | readonly string[];

const CLASSES = new Map([
  ['alnum', unicodeTest('[\\p{Alphabetic}\\p{Nd}]')],
  ['alpha', unicodeTest('\\p{Alphabetic}')],
  ['ascii', unicodeTest('\\p{ASCII}')],
  ['blank', unicodeTest('[\\t\\p{Zs}]')],
  ['cntrl', unicodeTest('\\p{Cc}')],
  ['digit', unicodeTest('\\d')],
  ['graph', unicodeTest('[^\\p{Cc}\\s]')],
  ['lower', unicodeTest('\\p{Lowercase}')],
  ['print', unicodeTest('\\P{Cc}')],
  ['punct', unicodeTest('[\\p{P}\\p{S}]')],
  ['space', unicodeTest('\\s')],
  ['upper', unicodeTest('\\p{Uppercase}')],
  ['word', unicodeTest('[\\p{Alphabetic}\\p{Nd}_]')],
  ['xdigit', unicodeTest('[\\da-fA-F]')],
]);

/** A text that is indexed by character. Splitting is needed only where it has astral ones. */
export function characters(text: string, budget: Budget): Characters {
  if (!/[\ud800-\udbff]/.test(text)) return text;
  budget.spend(text.length * 16);
  return Array.from(text);
}

export function slice(chars: Characters, start: number, end?: number): string {
  return typeof chars === 'string' ? chars.slice(start, end) : chars.slice(start, end).join('');
}

const code = (char: string | undefined): number => char?.codePointAt(0) ?? -1;

/** Reads the bracket expression at `open`. An unclosed `[` is an ordinary character. */
function bracket(
  chars: Characters,
  open: number,
  budget: Budget,
): { atom: Atom; close: number } | undefined {
  const negated = chars[open + 1] === '!' || chars[open + 1] === '^';
  const first = open + (negated ? 2 : 1);
  const tests: ((char: string) => boolean)[] = [];
  for (let at = first; at < chars.length; at++) {
    budget.spend(32);
    if (chars[at] === ']' && at > first) {
      const atom = (char: string): boolean => {
        budget.spend(tests.length);
        return tests.some((test) => test(char)) !== negated;
      };
      return { atom, close: at };
    }
    const named = chars[at] === '[' && /^\[:(\w+):\]/.exec(slice(chars, at, at + 10));
    if (named) {
      tests.push((char) => CLASSES.get(named[1] ?? '')?.(char) ?? false);
      at += named[0].length - 1;
      continue;
    }
    const low = code(chars[chars[at] === '\\' ? ++at : at]);
    let high = low;
    if (chars[at + 1] === '-' && at + 2 < chars.length && chars[at + 2] !== ']') {
      at += chars[at + 2] === '\\' ? 3 : 2;
      high = code(chars[at]);
    }
    tests.push((char) => code(char) >= low && code(char) <= high);
  }
  return undefined;
}

/**
 * A shell pattern, kept as the fixed-length segments between its stars. Each segment takes its
 * nearest place, so matching never backtracks, however many stars there are.
 */
export class Pattern {
  private readonly head: Atom[] = [];
  private readonly middle: Atom[][] = [];
  /** What follows the last star, if there is a star. */
  private readonly tail: Atom[] | undefined;

  constructor(
    source: string,
    private readonly budget: Budget,
  ) {
    budget.spend(source.length * 16);
    const chars = characters(source, budget);
    let segment = this.head;
    for (let at = 0; at < chars.length; at++) {
      const char = chars[at] ?? '';
      const set = char === '[' ? bracket(chars, at, budget) : undefined;
      if (set) {
        segment.push(set.atom);
        at = set.close;
      } else if (char === '*') this.middle.push((segment = []));
      else if (char === '?') segment.push(() => true);
      else segment.push(char === '\\' ? (chars[++at] ?? char) : char);
    }
    this.tail = this.middle.pop();
  }

  matches(text: string): boolean {
    const chars = characters(text, this.budget);
    return this.endFrom(chars, 0, true) === chars.length;
  }

  /** Where a match that begins at `start` ends, or -1. */
  endFrom(chars: Characters, start: number, longest: boolean): number {
    if (!this.fits(this.head, chars, start)) return -1;
    let at = start + this.head.length;
    if (!this.tail) return at;
    for (const segment of this.middle) {
      at = this.search(segment, chars, at, chars.length, false);
      if (at === -1) return -1;
      at += segment.length;
    }
    at = this.search(this.tail, chars, at, chars.length, longest);
    return at === -1 ? -1 : at + this.tail.length;
  }

  /** Where a match that reaches the end of the text begins, or -1. */
  startOfSuffix(chars: Characters, longest: boolean): number {
    const last = this.tail ?? this.head;
    let at = chars.length - last.length;
    if (!this.fits(last, chars, at)) return -1;
    if (!this.tail) return at;
    for (const segment of this.middle.toReversed()) {
      at = this.search(segment, chars, 0, at, true);
      if (at === -1) return -1;
    }
    return this.search(this.head, chars, 0, at, !longest);
  }

  /** The leftmost, longest match from `from` on. If the first start fails, later ones do too. */
  find(chars: Characters, from: number): [start: number, end: number] | undefined {
    const start = this.search(this.head, chars, from, chars.length, false);
    const end = start === -1 ? -1 : this.endFrom(chars, start, true);
    return end === -1 ? undefined : [start, end];
  }

  private search(
    atoms: Atom[],
    chars: Characters,
    from: number,
    to: number,
    last: boolean,
  ): number {
    const latest = to - atoms.length;
    for (let at = last ? latest : from; at >= from && at <= latest; at += last ? -1 : 1) {
      if (this.fits(atoms, chars, at)) return at;
    }
    return -1;
  }

  private fits(atoms: Atom[], chars: Characters, at: number): boolean {
    if (at < 0 || at + atoms.length > chars.length) return false;
    let matched = 0;
    for (const atom of atoms) {
      const char = chars[at + matched] ?? '';
      if (typeof atom === 'string' ? atom !== char : !atom(char)) break;
      matched++;
    }
    this.budget.spend(2 * matched + 2);
    return matched === atoms.length;
  }
}
