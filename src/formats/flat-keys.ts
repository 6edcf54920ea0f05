import type { Edit } from '../escaping/hole.js';
import {
  type Entry,
  type KeyNode,
  type Refusal,
  type ValuePlace,
  chainOf,
} from '../escaping/keys.js';

// The nodes that env, ini and properties files share.

export const flatValue = (place: ValuePlace, text: () => string): KeyNode => ({
  kind: 'scalar',
  at: place.start,
  text,
  placeFor: () => place,
});

/** Keys with nothing below them, whose dots are their own. */
export function flatMap(entries: Entry[], add: (key: string) => Edit | Refusal): KeyNode {
  return {
    kind: 'map',
    at: entries[0]?.[1].at ?? 0,
    entries,
    isFlat: true,
    placeFor: () => 'section',
    add: (addition) => add(chainOf(addition)?.join('.') ?? ''),
  };
}
