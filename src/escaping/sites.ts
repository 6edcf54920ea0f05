import type { Span, Splitter } from '../parsers/spans.js';
import type { Draft } from './draft.js';
import { HoleCursor, type Site } from './hole.js';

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

/**
 * Puts digits over the references that stay for a later step, such as `[${OTHER}]`. They are not
 * valid as they stand, but a number is valid wherever their value will be.
 */
export function withoutKeptReferences(text: string): string {
  const kept = /\$(?:\{[\w.:=/+-]{1,200}(?:\[\]|\{\}|"")?\}|[A-Za-z_]\w*)|\{\{ ?env \w+ ?\}\}/g;
  return text.replace(kept, (reference) => '1'.repeat(reference.length));
}

/** `"${V|json}"` is escaped twice where the string is escaped anyway, which suits only JSON inside it. */
export function warnOfDoubleEscape(draft: Draft, { start, end, holes }: Site): void {
  const twice = holes.filter(
    ({ escapedFor, text }) => escapedFor === 'json' && text.includes('\\'),
  );
  if (twice.length === 0 || !draft.judge.standing.released) return;
  if (draft.text.slice(start, end).includes('\\"')) return;
  for (const hole of twice) {
    const remedy = `Take the filter away. If that is meant, list ${hole.name} in no-warn.`;
    draft.judge.warn(hole, `is escaped twice, by json and for its string. ${remedy}`);
  }
}
