import { type Range, lineBreakOf, lineEnd, lineStart } from '../base/positions.js';
import type { ArgsOf } from '../diagnostics/diagnostic.js';
import { skip } from '../parsers/spans.js';
import type { Edit } from './hole.js';

// The tree in which a format with keys shows a document to `set`.

/** The text that a new value replaces, and what the format writes around that value. */
export interface ValuePlace extends Range {
  before?: string;
  after?: string;
  /** The new value must be a string. */
  isString?: boolean;
  /** The format supplies the value's final line break, as a YAML block does. */
  addsLineBreak?: boolean;
  /** The further lines of a raw value are valid here only if they are indented. */
  indentsRaw?: boolean;
  /** It has the value already, in a spelling that a second run might not choose again. */
  isAlreadyRight?: boolean;
}

export interface NewValue {
  text: string;
  /** The type that a filter or the field asks for. `bare` is a number or a boolean. */
  type: 'string' | 'bare' | undefined;
  /** It holds a secret or a filter's result, so it is a string where nothing else decides. */
  prefersString: boolean;
  isRaw: boolean;
  /** Its key was added for it, so there is no old value to go by. */
  isNew: boolean;
}

/** Why a value cannot be set or added. */
export type Refusal = ArgsOf<'cannot-set'>['reason'];

/** Stands in an `Addition` for the value, which is written once the key exists. */
export const PLACEHOLDER = null;

/** What `+` adds to a mapping or a list. */
export type Addition = { key: string; value: Added }[] | { item: Added };

/** A string or a number is a selector's value, as `app` is in `+containers[name=app].image`. */
export type Added = Addition | string | number | typeof PLACEHOLDER;

export const isAddition = (added: Added): added is Addition =>
  typeof added === 'object' && added !== PLACEHOLDER;

export type Entry = [key: string, node: KeyNode];

export interface KeyNode {
  /** An `alias` stands for a value elsewhere. A `group` is XML's elements of one name. */
  readonly kind: 'map' | 'list' | 'group' | 'scalar' | 'alias';
  /** Where it starts. */
  readonly at: number;
  /** A list's keys are its indexes. */
  entries?: Entry[];
  /** Other names for nodes below it, such as the `<key>` of a property list. */
  otherEntries?: Entry[] | undefined;
  /** What an alias stands for. */
  readonly target?: KeyNode | undefined;
  /** The mappings that a YAML merge key brings in. */
  readonly merged?: KeyNode[] | undefined;
  /** A scalar's type, in a format that has types. */
  readonly type?: 'string' | 'number' | 'null' | 'other' | undefined;
  readonly tag?: string | undefined;
  /** Its keys have nothing below them, so the rest of a path is one key. */
  readonly isFlat?: boolean;
  /** In ini, the next line is indented. It was read as a key, but may continue this value. */
  mayContinue?: boolean;
  /** In ini, the value with several lines of which this entry is one line. */
  partOf?: KeyNode | undefined;
  /** A scalar's value. */
  text?(): string;
  /** Whether it is what a new text should become, where that is not just `text()`. */
  holds?(text: string): boolean;
  /** Where a value goes in its place, or the reason why none can. */
  placeFor(value: NewValue): ValuePlace | Refusal;
  /** The edit that adds to it, or the reason why none can. */
  add?(addition: Addition): Edit | Refusal;
}

export class InvalidDocument extends Error {
  constructor(readonly offset: number) {
    super('The document is not valid');
  }
}

/** The place between the quotes of a string. */
export const insideQuotes = ({ start, end }: Range, width = 1): ValuePlace => ({
  start: start + width,
  end: end - width,
  isString: true,
});

/** The same place, with double quotes around the new value. */
export const withQuotes = (place: ValuePlace): ValuePlace => ({
  ...place,
  before: `${place.before ?? ''}"`,
  after: `"${place.after ?? ''}`,
  isString: true,
});

/**
 * The place of a value in JSON or TOML. `quoteWidth` is 0 where the old value is no string, and
 * `isValue` tells whether a text is a value without quotes.
 */
export function typedPlace(
  document: string,
  { start, end, quoteWidth }: Range & { quoteWidth: number },
  value: NewValue,
  isValue: (text: string) => boolean,
): ValuePlace {
  const { text, type } = value;
  const range = { start, end };
  if (type === 'bare') return range;
  if (type === undefined && text.trim() === document.slice(start, end) && !value.isNew) {
    // An earlier run wrote this very text, with its quotes or its white space.
    const from = start - (text.length - text.trimStart().length);
    if (document.startsWith(text, from)) return { start: from, end: from + text.length };
  }
  if (quoteWidth > 0) return insideQuotes(range, quoteWidth);
  const isString =
    type === 'string' ||
    (text === '' && !value.isRaw) ||
    (value.isNew && (value.prefersString || !isValue(text)));
  return isString ? withQuotes(range) : range;
}

/** The keys of an addition that has no list in it and leads straight to the value. */
export function chainOf(added: Added): string[] | undefined {
  if (!isAddition(added)) return [];
  const [entry, other] = Array.isArray(added) ? added : [];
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

/** Whether each of a collection's items starts a line. `start` is where its bracket is. */
export const hasOneItemPerLine = (text: string, start: number, items: readonly Range[]): boolean =>
  items.every((item, index) =>
    text.slice(items[index - 1]?.end ?? start, item.start).includes('\n'),
  );

/**
 * The edit that puts lines behind the item that ends at an offset, with the comma between them. A
 * comment stays on the line of its item, and a comma behind the last item stays the custom.
 */
export function linesAfterItem(text: string, offset: number, lines: readonly string[]): Edit {
  const added = lines.map((line) => lineBreakOf(text) + line).join('');
  const [rest = '', comma] =
    /^[ \t]*(?:(,)[ \t]*)?(?:(?:\/\/|#).*)?$/.exec(text.slice(offset, lineEnd(text, offset))) ?? [];
  const end = offset + rest.length;
  return comma
    ? { start: end, end, text: `${added},` }
    : { start: offset, end, text: `,${rest}${added}` };
}

/** The white space at the start of an offset's line. */
export function marginAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return text.slice(start, skip(text, /[ \t]*/y, start));
}
