import type { Draft, Hole } from '../escaping/draft.js';
import { hasLineBreak } from '../escaping/escapes.js';

/** Refuses the values that would start a new line of an env or ini file. */
export function refuseLineBreaks(draft: Draft, holes: readonly Hole[]): void {
  for (const hole of holes) {
    if (!hasLineBreak(hole.text)) continue;
    const remedy = `Put the reference in double quotes, use the trim or base64 filter, or list ${hole.name} in raw.`;
    draft.refuse(hole, `has a line break, which would start a new entry. ${remedy}`);
  }
}
