import type { Draft } from '../escaping/draft.js';
import { hasLineBreak } from '../escaping/escapes.js';
import type { Edit, Hole } from '../escaping/hole.js';
import { type Node, type Refusal, type Slot, chainOf } from '../escaping/keys.js';

/** Refuses the values that would start a new line of an env or ini file. True if there is one. */
export function refuseLineBreaks(
  draft: Draft,
  holes: readonly Hole[],
  quoting?: 'dotenv' | 'quotes',
): boolean {
  const broken = holes.filter(({ text }) => hasLineBreak(text));
  for (const hole of broken) draft.escaper.refuse('line-break', hole, { quoting });
  return broken.length > 0;
}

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
