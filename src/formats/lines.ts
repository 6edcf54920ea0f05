import type { Draft } from '../escaping/draft.js';
import { hasLineBreak } from '../escaping/escapes.js';
import type { Hole } from '../escaping/hole.js';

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
