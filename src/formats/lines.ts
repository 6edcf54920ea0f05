import type { Draft } from '../escaping/draft.js';
import { hasLineBreak } from '../escaping/escapes.js';
import type { Edit, Hole } from '../escaping/hole.js';
import { asItIs } from '../escaping/judge.js';
import { type Node, type Slot, chainOf } from '../escaping/keys.js';

/** Refuses the values that would start a new line of an env or ini file. True if there is one. */
export function refuseLineBreaks(draft: Draft, holes: readonly Hole[], first?: string): boolean {
  const broken = holes.filter(({ text }) => hasLineBreak(text));
  for (const hole of broken) {
    const remedy = `${first ? `${first}, use` : 'Use'} the trim or base64 filter, or ${asItIs(hole)}.`;
    draft.judge.refuse(hole, `has a line break, which would start a new entry. ${remedy}`);
  }
  return broken.length > 0;
}

export const leaf = (slot: Slot): Node => ({ kind: 'scalar', at: slot.start, slot: () => slot });

/** Keys with nothing below them, whose dots are their own. */
export function flatMap(entries: [string, Node][], add: (key: string) => Edit | string): Node {
  return {
    kind: 'map',
    at: entries[0]?.[1].at ?? 0,
    entries,
    isFlat: true,
    slot: () => 'it leads to a section, and not to a value',
    add: (addition) => add(chainOf(addition)?.join('.') ?? ''),
  };
}
