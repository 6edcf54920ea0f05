import { HOLE, type Hole, type Replacement } from '../../escaping/hole.js';
import type { Content } from '../yaml/content.js';

// `set` has a hole for the literal text of a line too. For a document inside the string, that text
// is the template, as in `{"password": "${PW}"}`.

/** A scalar's content with the line's own text in place, and the holes that are left in it. */
export function withOwnText(content: Content, all: readonly Hole[]): [Content, Hole[]] | undefined {
  // A raw value has no hole, and may be any part of the document.
  if (content.text.replace(/\n+$/, '').length !== all.length) return undefined;
  const holes: Hole[] = [];
  const offsets: number[] = [];
  let text = '';
  for (const hole of all) {
    if (hole.reference) {
      const isJson = hole.reference.filters?.at(-1) === 'json';
      holes.push(isJson ? { ...hole, escapedFor: 'json' } : hole);
      offsets.push(text.length);
    }
    text += hole.reference ? HOLE : hole.text;
  }
  return [{ text, offsets, sourceOf: (range) => range }, holes];
}

/** One value for the whole scalar, from the replacements that an inner format made in `content`. */
export function asOneValue(
  all: readonly Hole[],
  [content, holes]: [Content, Hole[]],
  replacements: readonly Replacement[],
): Replacement[] {
  const [first, last, value] = [all[0], all.at(-1), holes[0]];
  if (!first || !last || !value || replacements.length === 0) return [];
  const untouched = content.offsets.flatMap((start, index) =>
    replacements.some((some) => some.start <= start && start < some.end)
      ? []
      : { start, end: start + 1, by: holes[index] ?? '' },
  );
  let [text, copied] = ['', 0];
  for (const { start, end, by } of [...replacements, ...untouched].sort(
    (a, b) => a.start - b.start,
  )) {
    text += content.text.slice(copied, start) + (typeof by === 'string' ? by : by.text);
    copied = end;
  }
  const by: Hole = {
    ...value,
    text: text + content.text.slice(copied),
    secret: holes.some(({ secret }) => secret),
    masked: holes.some(({ masked }) => masked),
    mode: all.some(({ mode }) => mode === 'string') ? 'string' : 'plain',
    escapedFor: undefined,
    isFromInnerFormat: true,
  };
  return [{ start: first.offset, end: last.offset + 1, by }];
}
