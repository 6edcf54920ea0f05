import type { Findings } from '../template/findings.js';
import { LIMITS, LimitExceeded } from '../base/limits.js';
import { type Range, isEscaped } from '../base/positions.js';
import type { Value } from '../template/sink.js';
import { unicodeTest } from '../base/text.js';

/** A value that is still to be written. It takes one character, `x`, in the draft's text. */
export interface Hole extends Value {
  offset: number;
}

export interface RawValue extends Value, Range {}

/** A stretch of the draft and the holes in it. */
export interface Site extends Range {
  holes: Hole[];
}

export interface Edit extends Range {
  text: string;
}

export type Escape = (value: string, hole: Hole) => string;

/** Stands for a hole in a string that is taken out of the draft. No format allows it in text. */
export const MARK = '\0';

/** Anything but words, paths, versions and addresses, which no format acts on. */
const mayHarm = unicodeTest(String.raw`[^\p{L}\p{M}\p{N}_./@+=:~ -]|^[ @:]|[ :]$|: |^-+(?: |$)`);

const same = (text: string): string => text;

/** A document with the author's text in place and a hole for each value. */
export class Draft {
  private escapedLength = 0;

  constructor(
    readonly text: string,
    readonly holes: Hole[],
    readonly raws: RawValue[],
    readonly lineBreak: string,
    private readonly findings: Findings,
  ) {}

  /** A site's text with its values, each part passed through its own escape. */
  fill(site: Site, escape?: Escape, escapeText: (text: string) => string = same): string {
    let result = '';
    let copied = site.start;
    for (const hole of site.holes) {
      result += escapeText(this.text.slice(copied, hole.offset)) + this.escaped(hole, escape);
      copied = hole.offset + 1;
    }
    return result + escapeText(this.text.slice(copied, site.end));
  }

  /** A site's text with `MARK` for each hole, to be decoded and given to `fillMarks`. */
  marked(site: Site): string {
    return this.fill(site, () => MARK);
  }

  fillMarks(
    marked: string,
    holes: Hole[],
    escape?: Escape,
    escapeText: (text: string) => string = same,
  ): string {
    return marked.split(MARK).reduce((result, text, index) => {
      const hole = holes[index];
      return result + escapeText(text) + (hole ? this.escaped(hole, escape) : '');
    }, '');
  }

  /** The result: `edits`, which are in order, and plain substitution everywhere else. */
  apply(edits: readonly Edit[] = []): string {
    const { text, holes } = this;
    let result = '';
    let copied = 0;
    let next = 0;
    const copyTo = (end: number): void => {
      for (let hole; (hole = holes[next]) && hole.offset < end; next++) {
        if (hole.offset < copied) continue;
        result += text.slice(copied, hole.offset) + hole.text;
        copied = hole.offset + 1;
      }
      result += text.slice(copied, end);
    };
    for (const edit of edits) {
      copyTo(edit.start);
      result += edit.text;
      copied = edit.end;
    }
    copyTo(text.length);
    return result;
  }

  refuse({ name, at }: Value, reason: string): void {
    const message = (): string => `${name} ${reason}`;
    this.findings.add({ level: 'error', key: `escape ${name}`, at, message });
  }

  /** For a value whose position is unknown, and which only a harmless text could survive. */
  insertIfHarmless(holes: readonly Hole[], where: string): void {
    for (const hole of holes) {
      if (mayHarm(hole.text) || this.text[hole.offset - 1] === '\\') this.refuseHere(hole, where);
    }
  }

  refuseHere(hole: Hole, where: string): void {
    const remedy = `To insert it as it is, list ${hole.name} in raw, or set escape: none.`;
    this.refuse(hole, `cannot be escaped, as ${where}. ${remedy}`);
  }

  /** Refuses values behind a backslash that would take their first character as an escape. */
  refuseAfterBackslash(holes: readonly Hole[]): void {
    const reason =
      'follows a backslash that would change its first character. Double the backslash, or set escape: none.';
    for (const hole of holes) if (isEscaped(this.text, hole.offset)) this.refuse(hole, reason);
  }

  warnOfGuess(holes: readonly Hole[]): void {
    for (const { name, at } of holes) {
      const message = (): string =>
        `${name} was quoted to keep it one string, which is a guess. Quote the reference to confirm it, or list ${name} in raw to insert it as it is.`;
      this.findings.add({ level: 'warning', key: `guess ${name}`, at, message, oncePerRun: true });
    }
  }

  /** Records how a secret is spelt in the result, so that this spelling can be masked. */
  noteForm(hole: Hole, text: string): void {
    if (hole.masked && text !== hole.text && !text.includes(MARK))
      this.findings.secretForms.add(text);
  }

  private escaped(hole: Hole, escape: Escape | undefined): string {
    if (!escape) return hole.text;
    if (hole.text.length > LIMITS.escapedValue && !/^[\w+/=]*$/.test(hole.text)) {
      throw new LimitExceeded('escapedValue');
    }
    const text = escape(hole.text, hole);
    this.escapedLength += text.length;
    if (this.escapedLength > LIMITS.resultBytes) throw new LimitExceeded('resultBytes');
    this.noteForm(hole, text);
    return text;
  }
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
