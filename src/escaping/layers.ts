import type { Range } from '../base/positions.js';
import { literalValue } from '../template/sink.js';
import { Draft } from './draft.js';
import {
  type Edit,
  HOLE,
  type Hole,
  HoleCursor,
  type Replacement,
  changed,
  holeFor,
} from './hole.js';
import { narrowed } from './written-values.js';

// A dialect, an embedded document or a URL is one context handing text to another. What the inner
// one writes becomes the values of a new draft, which the outer one writes as usual.

/** A new draft. `replacements` are in order, and the holes inside them are gone. */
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
    text += typeof by === 'string' ? by : HOLE;
    copied = end;
  }
  copyTo(draft.text.length);
  const next = new Draft(text, holes, draft.settings, [], shifted(draft.defaults, replacements));
  next.source = { draft, replacements };
  return next;
}

const lengthOf = ({ by }: Replacement): number => (typeof by === 'string' ? by.length : 1);

/** The ranges that no replacement overlaps, at their new places. */
function shifted<Item extends Range>(
  items: readonly Item[],
  replacements: readonly Replacement[],
): Item[] {
  let [index, shift] = [0, 0];
  return items.flatMap((item) => {
    let next: Replacement | undefined;
    for (
      ;
      (next = replacements[index]) && next.end <= item.start && next.start < item.start;
      index++
    ) {
      shift += lengthOf(next) - (next.end - next.start);
    }
    const isOverlapped = next && (next.start < item.end || next.start === item.start);
    return isOverlapped ? [] : { ...item, start: item.start + shift, end: item.end + shift };
  });
}

/** Gives a hole another text, and records that form of a secret. */
export function rewritten(draft: Draft, hole: Hole, text: string): Replacement {
  draft.escaper.noteForm(hole, text);
  return changed(hole, { text });
}

/** An inner format's edits as values, each without the literal text at its ends. */
export function asValues(draft: Draft, edits: readonly Edit[]): Replacement[] {
  const cursor = new HoleCursor(draft.holes);
  return edits.flatMap(({ start, end, text }): Replacement[] => {
    cursor.takeBefore(start);
    const holes = cursor.takeBefore(end);
    const [first, last] = [holes[0], holes.at(-1)];
    if (text === draft.fill({ start, end, holes })) return [];
    if (!first || !last) return [{ start, end, by: literalValue(text, '', 0) }];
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
    return [{ start: start + head, end: end - tail, by }];
  });
}

/** Turns the edits of a draft into those of the draft that it was made from. */
function editsOfSource(
  next: Draft,
  replacements: readonly Replacement[],
  edits: readonly Edit[],
): Edit[] {
  const result: Edit[] = [];
  const cursor = new HoleCursor(next.holes);
  /** How far the text of `next` has moved against that of its source. */
  let shift = 0;
  let [nextEdit, nextReplacement] = [0, 0];
  const replacementStart = (): number => (replacements[nextReplacement]?.start ?? Infinity) + shift;
  const editStart = (): number => edits[nextEdit]?.start ?? Infinity;
  // Replacements and edits that touch each other become one edit.
  for (let from; (from = Math.min(replacementStart(), editStart())) !== Infinity;) {
    const start = from - shift;
    let [text, copied, to] = ['', from, from];
    cursor.takeBefore(from);
    const copyTo = (end: number): void => {
      text += next.fill({ start: copied, end, holes: cursor.takeBefore(end) });
    };
    for (;;) {
      const [replacement, edit] = [replacements[nextReplacement], edits[nextEdit]];
      if (replacement && replacementStart() <= to) {
        to = Math.max(to, replacementStart() + lengthOf(replacement));
        shift += lengthOf(replacement) - (replacement.end - replacement.start);
        nextReplacement++;
      } else if (edit && edit.start <= to) {
        copyTo(edit.start);
        text += edit.text;
        cursor.takeBefore((copied = edit.end));
        to = Math.max(to, edit.end);
        nextEdit++;
      } else break;
    }
    copyTo(to);
    result.push({ start, end: to - shift, text });
  }
  return result;
}

/** Has the outer format write `next`, which was made from `draft`, and gives the edits of `draft`. */
export function editsVia(draft: Draft, next: Draft, write: (draft: Draft) => Edit[]): Edit[] {
  draft.settings.onLayer?.(next);
  let edits = write(next);
  for (let made = next; made !== draft && made.source; made = made.source.draft) {
    edits = editsOfSource(
      made,
      made.source.replacements,
      made.settings.written ? narrowed(made, edits) : edits,
    );
  }
  return edits;
}
