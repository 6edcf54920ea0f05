import type { Range } from '../base/positions.js';
import type { Value } from '../template/sink.js';
import { Draft } from './draft.js';
import { type Edit, type Hole, HoleCursor, holeFor } from './hole.js';

// A dialect or an embedded document is one format handing a stretch of text to another. What the
// inner one writes becomes the values of a new draft, which the outer one writes as usual.

/** A stretch of a draft, and the author's text or the one value that takes its place. */
export interface Replacement extends Range {
  by: string | Value;
}

/** `replacements` are in order. The holes inside them are gone. */
export function replaced(draft: Draft, replacements: readonly Replacement[]): Draft {
  if (replacements.length === 0) return draft;
  const cursor = new HoleCursor(draft.holes);
  const holes: Hole[] = [];
  let text = '';
  let copied = 0;
  const copyTo = (end: number): void => {
    const shift = text.length - copied;
    for (const hole of cursor.takeBefore(end)) holes.push(holeFor(hole, hole.offset + shift));
    text += draft.text.slice(copied, end);
  };
  for (const { start, end, by } of replacements) {
    copyTo(start);
    cursor.takeBefore(end);
    if (typeof by !== 'string') holes.push(holeFor(by, text.length));
    text += typeof by === 'string' ? by : 'x';
    copied = end;
  }
  copyTo(draft.text.length);
  return new Draft(text, holes, draft.settings);
}

/** An inner format's edits as values, each without the author's text at its ends. */
export function asValues(draft: Draft, edits: readonly Edit[]): Replacement[] {
  const cursor = new HoleCursor(draft.holes);
  return edits.flatMap(({ start, end, text }) => {
    cursor.takeBefore(start);
    const holes = cursor.takeBefore(end);
    const [first, last] = [holes[0], holes.at(-1)];
    if (!first || !last || text === draft.fill({ start, end, holes })) return [];
    let [head, tail] = [0, 0];
    while (start + head < first.offset && text[head] === draft.text[start + head]) head++;
    while (
      end - tail - 1 > last.offset &&
      head + tail < text.length &&
      text[text.length - tail - 1] === draft.text[end - tail - 1]
    ) {
      tail++;
    }
    const by = {
      ...first,
      text: text.slice(head, text.length - tail),
      secret: holes.some(({ secret }) => secret),
      masked: holes.some(({ masked }) => masked),
    };
    return { start: start + head, end: end - tail, by };
  });
}

/** Has the outer format write `next`, which was made from `draft`. */
export function editsVia(draft: Draft, next: Draft, write: (draft: Draft) => Edit[]): Edit[] {
  if (next === draft) return write(draft);
  return [{ start: 0, end: draft.text.length, text: next.apply(write(next)) }];
}
