import { LIMITS, LimitExceeded } from '../base/limits.js';
import type { Range } from '../base/positions.js';
import type { Value } from '../template/sink.js';
import type { Reference } from '../template/tokens.js';
import type { WrittenValue } from '../template/findings.js';
import type { Escapable, EscapeContext } from './context.js';
import type { Escaper } from './escaper.js';
import {
  type Edit,
  type Escape,
  type Hole,
  type Replacement,
  type Site,
  firstFrom,
} from './hole.js';

export interface RawValue extends Value, Range {}

/** The author's own text that an operator chose, such as a default. */
export interface DefaultText extends Range {
  name: string;
  reference: Reference;
  at: number;
}

/** What a draft needs of a format. */
export interface DraftWriter {
  name: string;
  write: (draft: Draft) => Edit[];
}

/** What a draft has from its file and its step. */
export interface DraftSettings {
  escaper: Escaper;
  lineBreak: string;
  /** The step or a byte-order mark says how the file is encoded. */
  knowsEncoding: boolean;
  /** As in `FormatChoice`. A document inside another has none. */
  stems: readonly string[];
  /** The format of a document inside this one, by a file's name and its text. */
  recognise?: ((name: string, text: string) => DraftWriter | undefined) | undefined;
  /** The line of an offset in the template. */
  lineAt: (at: number) => number;
  /** Takes the places of the values in the result, where a preview needs them. */
  written?: WrittenValue[] | undefined;
  /** Gets the draft that each inner context hands on, so that `set` knows what to read back. */
  onLayer?: ((draft: Draft) => void) | undefined;
}

/** Stands for a hole in a string that is taken out of the draft. No format allows it in text. */
export const MARK = '\0';

const same = (text: string): string => text;

/** A document with the author's text in place and a hole for each value. */
export class Draft {
  readonly escaper: Escaper;
  readonly lineBreak: string;
  /** The values that are in the text itself, with no hole. Only a preview needs them. */
  inlined: WrittenValue[] = [];
  /** The draft that this one was made from, and how. */
  source: { draft: Draft; replacements: readonly Replacement[] } | undefined;
  private escapedLength = 0;
  private last: { read: unknown; result: unknown } | undefined;

  constructor(
    readonly text: string,
    readonly holes: Hole[],
    readonly settings: DraftSettings,
    readonly raws: RawValue[] = [],
    readonly defaults: DefaultText[] = [],
  ) {
    this.escaper = settings.escaper;
    this.lineBreak = settings.lineBreak;
  }

  /** What `read` makes of this draft. It is worked out once for those who ask in a row. */
  once<Result>(read: (draft: Draft) => Result): Result {
    if (this.last?.read !== read) this.last = { read, result: read(this) };
    return this.last.result as Result;
  }

  /** The same text and holes, under another escaper. */
  withEscaper(escaper: Escaper): Draft {
    return new Draft(this.text, this.holes, { ...this.settings, escaper });
  }

  /** A stretch of the text, with the holes in it. */
  siteAt({ start, end }: Range): Site {
    const { holes } = this;
    return { start, end, holes: holes.slice(firstFrom(holes, start), firstFrom(holes, end)) };
  }

  /** A stretch of the text with its values filled in. Rules that read nearby text ask this. */
  filled(start: number, end: number): string {
    return this.fill(this.siteAt({ start: Math.max(0, start), end }));
  }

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
  marked({ start, end, holes }: Site): string {
    let result = '';
    let copied = start;
    for (const { offset } of holes) {
      result += this.text.slice(copied, offset) + MARK;
      copied = offset + 1;
    }
    return result + this.text.slice(copied, end);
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

  /** The edits that write values in a context, leaving out those that go in as they are. */
  place(holes: readonly Hole[], context: EscapeContext): Edit[] {
    const edits: Edit[] = [];
    for (const hole of holes) {
      checkSize(hole);
      const text = this.counted(hole, this.escaper.write(hole, context, this.text));
      if (text !== hole.text) edits.push({ start: hole.offset, end: hole.offset + 1, text });
    }
    return edits;
  }

  /** For a format that writes a string as a whole: lets the escaper see its values first. */
  review(holes: readonly Hole[], context: Escapable): void {
    if (context.afterBackslash) this.escaper.refuseAfterBackslash(holes, this.text);
    for (const hole of holes) this.escaper.applyPolicy(hole, context, this.text);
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

  private escaped(hole: Hole, escape: Escape | undefined): string {
    if (!escape) return hole.text;
    checkSize(hole);
    return this.counted(hole, hole.finalText ?? escape(hole.text, hole));
  }

  private counted(hole: Hole, text: string): string {
    this.escapedLength += text.length;
    if (this.escapedLength > LIMITS.resultBytes) throw new LimitExceeded('resultBytes');
    hole.escapedText = text;
    this.escaper.noteForm(hole, text);
    return text;
  }
}

function checkSize({ text }: Hole): void {
  if (text.length > LIMITS.escapedValue && !/^[\w+/=]*$/.test(text)) {
    throw new LimitExceeded('escapedValue');
  }
}
