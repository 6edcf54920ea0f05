import type { WrittenValue } from '../template/findings.js';
import type { Draft } from './draft.js';
import { type Edit, type Hole, HoleCursor } from './hole.js';

// Follows each value from a draft into its result, by position, so that a preview can hide secrets.

/** The edit as one edit for each value and each changed quote, if that gives the same text. */
function byValue(draft: Draft, { start, end, text }: Edit, holes: Hole[]): Edit[] | undefined {
  const values = holes.map(({ offset, escapedText, text: plain }) => ({
    start: offset,
    end: offset + 1,
    text: escapedText ?? plain,
  }));
  let [joined, copied] = ['', start];
  for (const value of values) {
    joined += draft.text.slice(copied, value.start) + value.text;
    copied = value.end;
  }
  joined += draft.text.slice(copied, end);
  if (text === joined) return values;
  const hasQuotes = holes[0]?.offset !== start && holes.at(-1)?.offset !== end - 1;
  const inside = text.slice(1, -1);
  const width = inside === joined ? 0 : hasQuotes && inside === joined.slice(1, -1) ? 1 : undefined;
  if (width === undefined || text.length < 2) return undefined;
  return [
    { start, end: start + width, text: text.charAt(0) },
    ...values,
    { start: end - width, end, text: text.slice(-1) },
  ];
}

/** The edit without the literal text that it leaves unchanged at its ends. */
function trimmed(draft: Draft, { start, end, text }: Edit, holes: Hole[]): Edit {
  const [first, afterLast] = [holes[0]?.offset ?? end, (holes.at(-1)?.offset ?? start - 1) + 1];
  let [head, tail] = [0, 0];
  while (start + head < first && text[head] === draft.text[start + head]) head++;
  const room = Math.min(text.length - head, end - Math.max(afterLast, start + head));
  while (tail < room && text[text.length - tail - 1] === draft.text[end - tail - 1]) tail++;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** Edits with the same result, each as short as it can be, so that no more is hidden than must be. */
export function narrowed(draft: Draft, edits: readonly Edit[]): Edit[] {
  const cursor = new HoleCursor(draft.holes);
  return edits.flatMap((edit) => {
    cursor.takeBefore(edit.start);
    const holes = cursor.takeBefore(edit.end);
    return (holes.length > 0 && byValue(draft, edit, holes)) || trimmed(draft, edit, holes);
  });
}

/** Where a draft's values are once `edits` are applied. `offset` is where that result starts. */
export function writtenValues(
  draft: Draft,
  given: readonly Edit[],
  offset: number,
): WrittenValue[] {
  const cursor = new HoleCursor(draft.holes);
  const edits: Edit[] = [];
  const addUnedited = (end: number): void => {
    for (const { offset: start, text } of cursor.takeBefore(end))
      edits.push({ start, end: start + 1, text });
  };
  for (const edit of narrowed(draft, given)) {
    addUnedited(edit.start);
    cursor.takeBefore(edit.end);
    edits.push(edit);
  }
  addUnedited(Infinity);

  const inHoles = draft.holes.map(({ offset: start, name, secret, masked }) => ({
    start,
    end: start + 1,
    name,
    secret: secret || masked,
  }));
  const values: WrittenValue[] = [...inHoles, ...draft.inlined];
  const written: WrittenValue[] = [];
  let [index, shift] = [0, offset];
  const growth = ({ start, end, text }: Edit): number => text.length - (end - start);
  for (const value of values.sort((a, b) => a.start - b.start || a.end - b.end)) {
    for (let edit; (edit = edits[index]) && edit.end <= value.start; index++) shift += growth(edit);
    // A value takes in the whole of each edit that it overlaps.
    let [start, end, endShift] = [value.start, value.end, shift];
    for (let at = index, edit; (edit = edits[at]) && edit.start < value.end; at++) {
      [start, end] = [Math.min(start, edit.start), Math.max(end, edit.end)];
      endShift += growth(edit);
    }
    const last = written.at(-1);
    if (last && start + shift < last.end) {
      last.end = Math.max(last.end, end + endShift);
      if (value.secret) Object.assign(last, { name: value.name, secret: true });
      (last.rewrittenWith ??= [last.name]).push(value.name);
      last.standsInFor = undefined;
      last.isRest ||= value.isRest;
    } else {
      const isAlone = start === value.start && end === value.end;
      const rewritten = isAlone ? {} : { standsInFor: undefined, rewrittenWith: [value.name] };
      written.push({ ...value, ...rewritten, start: start + shift, end: end + endShift });
    }
  }
  return written;
}
