import type { Edit } from '../escaping/hole.js';
import { type Node, type Refusal, type Slot, chainOf } from '../escaping/keys.js';

export const leaf = (slot: Slot): Node => ({ kind: 'scalar', at: slot.start, slot: () => slot });

/** Keys with nothing below them, whose dots are their own. */
export function flatMap(entries: [string, Node][], add: (key: string) => Edit | Refusal): Node {
  return {
    kind: 'map',
    at: entries[0]?.[1].at ?? 0,
    entries,
    isFlat: true,
    slot: () => 'section',
    add: (addition) => add(chainOf(addition)?.join('.') ?? ''),
  };
}
