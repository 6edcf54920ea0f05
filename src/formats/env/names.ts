import type { Draft } from '../../escaping/draft.js';
import type { Hole } from '../../escaping/hole.js';

export function refuseInName(draft: Draft, holes: readonly Hole[]): void {
  draft.place(holes, { reason: 'env-name', isSafe: (value) => /^[\w.-]*$/.test(value) });
}
