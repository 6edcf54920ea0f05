import { type Range, isEscaped, lineEnd } from '../base/positions.js';

/** A stretch of a document in which one set of rules holds, such as a string or a comment. */
export interface Span<Kind extends string = string> extends Range {
  kind: Kind;
}

/** Splits a text into spans, in order. What lies between them is the format's punctuation. */
export type Splitter<Kind extends string = string> = (text: string) => Iterable<Span<Kind>>;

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
