import { type Range, lineBreakOf, lineEnd, lineStart } from '../base/positions.js';
import type { ArgsOf } from '../diagnostics/diagnostic.js';
import { skip } from '../parsers/spans.js';
import type { Edit } from './hole.js';

// What a format with keys tells `set` of a document.

/** The stretch that a new value replaces, and the format's own text around that value. */
export interface Slot extends Range {
  before?: string;
  after?: string;
  /** The old value is a string, so the new one is. */
  isString?: boolean;
  /** The format supplies the value's final line break. */
  chomp?: boolean;
}

export interface NewValue {
  text: string;
  /** It holds a secret or a filter's result. */
  isString: boolean;
  isRaw: boolean;
  /** Its key was added for it, so there is no old value to go by. */
  isNew: boolean;
}

export const inQuotes = ({ start, end }: Range, width = 1): Slot => ({
  start: start + width,
  end: end - width,
  isString: true,
});

/** The same slot, with double quotes around the new value. */
export const quoting = (slot: Slot): Slot => ({
  ...slot,
  before: `${slot.before ?? ''}"`,
  after: `"${slot.after ?? ''}`,
  isString: true,
});

/** Why a value cannot be set or added. */
export type Refusal = ArgsOf<'cannot-set'>['reason'];

/** What `+` puts into a document: the keys down to a value, or a list with one item. */
export type Addition = string | { key: string; value: Addition }[] | { item: Addition };

/** The place of the value in an `Addition`. Any other string there is a key's own value. */
export const PENDING = '';

export interface Node {
  /** An `alias` stands for a value elsewhere. A `group` is XML's elements of one name. */
  kind: 'map' | 'list' | 'group' | 'scalar' | 'alias';
  /** Where it starts, for messages. */
  at: number;
  /** A list's keys are its indexes. */
  entries?: [key: string, node: Node][];
  /** A scalar's value, for selectors. */
  text?: () => string;
  /** Its keys have nothing below them, so the rest of a path is one key. */
  isFlat?: boolean;
  /** Where a value goes in its place, or the reason why none can. */
  slot: (value: NewValue) => Slot | Refusal;
  /** The edit that adds to it, or the reason why none can. */
  add?: ((addition: Exclude<Addition, string>) => Edit | Refusal) | undefined;
}

export class NotValid extends Error {
  constructor(readonly offset: number) {
    super('The document is not valid');
  }
}

/** The keys of an addition that has no list in it and leads straight to the value. */
export function chainOf(addition: Addition): string[] | undefined {
  if (typeof addition === 'string') return [];
  const [entry, other] = Array.isArray(addition) ? addition : [];
  const rest = entry && !other ? chainOf(entry.value) : undefined;
  return entry && rest && [entry.key, ...rest];
}

/** The edit that puts lines behind the one that ends at or after an offset. */
export function linesAfter(text: string, offset: number, lines: readonly string[]): Edit {
  const lineBreak = lineBreakOf(text);
  const isLineStart = offset === 0 || text[offset - 1] === '\n';
  const at = isLineStart ? offset : lineEnd(text, offset);
  const added = lines.join(lineBreak);
  return { start: at, end: at, text: isLineStart ? added + lineBreak : lineBreak + added };
}

/** The white space at the start of an offset's line. */
export function marginAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return text.slice(start, skip(text, /[ \t]*/y, start));
}
