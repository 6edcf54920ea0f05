import { type Range, isEscaped, lineEnd } from '../template/positions.js';
import { type Draft, HoleCursor, type Site } from './draft.js';

/** A stretch of a document in which one set of rules holds, such as a string or a comment. */
export interface Span<Kind extends string = string> extends Range {
  kind: Kind;
}

/** Splits a text into spans, in order. What lies between them is the format's punctuation. */
export type Splitter<Kind extends string = string> = (text: string) => Iterable<Span<Kind>>;

/** The spans that hold holes. Holes between spans come as `other`. */
export function* sitesOf<Kind extends string>(
  draft: Draft,
  split: Splitter<Kind>,
): Generator<Site & { kind: Kind | 'other' }> {
  const cursor = new HoleCursor(draft.holes);
  const other = (end: number): Site & { kind: 'other' } => {
    return { kind: 'other', start: end, end, holes: cursor.takeBefore(end) };
  };
  for (const { kind, start, end } of split(draft.text)) {
    if (cursor.hasBefore(start)) yield other(start);
    if (cursor.hasBefore(end)) yield { kind, start, end, holes: cursor.takeBefore(end) };
    if (!cursor.hasBefore(Infinity)) return;
  }
  if (cursor.hasBefore(Infinity)) yield other(draft.text.length);
}

/** Tells whether offsets, asked in ascending order, are inside a span of the kind `comment`. */
export function commentTest(spans: Iterable<Span>): (offset: number) => boolean {
  const iterator = spans[Symbol.iterator]();
  let current = iterator.next();
  return (offset) => {
    while (!current.done && current.value.end <= offset) current = iterator.next();
    return !current.done && current.value.kind === 'comment' && current.value.start <= offset;
  };
}

/** A format's `comments`, for one that has a splitter. Texts with no `opener` are not split. */
export function commentsBy(
  split: Splitter,
  opener: RegExp,
): (text: string, masked: () => string) => ((offset: number) => boolean) | undefined {
  return (text, masked) => (opener.test(text) ? commentTest(split(masked())) : undefined);
}

/** The offset of the first `close` from `from` on that no backslash escapes, or -1. */
export function unescapedIndex(text: string, close: string, from: number): number {
  let at = text.indexOf(close, from);
  while (at !== -1 && isEscaped(text, at)) at = text.indexOf(close, at + 1);
  return at;
}

/** The offset after the first `close` from `from` on, or the end of the text. */
export function after(text: string, close: string, from: number): number {
  const at = text.indexOf(close, from);
  return at === -1 ? text.length : at + close.length;
}

/** The end of what a sticky expression matches at `from`, or `from`. */
export function skip(text: string, sticky: RegExp, from: number): number {
  sticky.lastIndex = from;
  return sticky.test(text) ? sticky.lastIndex : from;
}

/** The nearest character before or after `from` that is not white space. */
export function neighbour(text: string, from: number, step: 1 | -1): string {
  let at = step === 1 ? from : from - 1;
  while (/\s/.test(text.charAt(at))) at += step;
  return text.charAt(at);
}

/** Whether only spaces and tabs stand between `from` and its line's start (-1) or end (1). */
export function atLineEdge(text: string, from: number, step: 1 | -1): boolean {
  let at = step === 1 ? from : from - 1;
  while (text[at] === ' ' || text[at] === '\t') at += step;
  return at < 0 || at >= text.length || text[at] === '\n' || text[at] === '\r';
}

/** Each line of a text, without its line break. */
export function* linesOf(text: string): Generator<Range> {
  for (let start = 0; start < text.length;) {
    const end = lineEnd(text, start);
    yield { start, end };
    start = end + (text.startsWith('\r\n', end) ? 2 : 1);
  }
}

/**
 * Puts digits over the references that stay for a later step, such as `[${OTHER}]`. They are not
 * valid as they stand, but a number is valid wherever their value will be.
 */
export function withoutKeptReferences(text: string): string {
  const kept = /\$(?:\{[\w.:=/+-]{1,200}(?:\[\]|\{\}|"")?\}|[A-Za-z_]\w*)|\{\{ ?env \w+ ?\}\}/g;
  return text.replace(kept, (reference) => '1'.repeat(reference.length));
}
