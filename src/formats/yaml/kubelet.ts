import type { Draft } from '../../escaping/draft.js';
import type { Hole } from '../../escaping/hole.js';
import { ITEM, type KeyPath, isResource } from './key-path.js';
import { scalarsAlong } from './locate.js';

// The kubelet expands `$(NAME)` in a container's `command`, `args` and `env` values, and so takes
// `$$` for one dollar there.

export function isExpanded({ key, parent }: KeyPath): boolean {
  if (key === ITEM) return parent?.key === 'args' || parent?.key === 'command';
  return key === 'value' && parent?.key === ITEM && parent.parent?.key === 'env';
}

const wouldLoseDollar = ({ secret, text, escapedFor }: Hole): boolean =>
  secret && escapedFor !== 'compose' && text.includes('$$');

/** Doubling them would be no correction: the secret may have been stored that way. */
export function warnOfHalvedDollars(draft: Draft, always: boolean): void {
  const found = draft.holes.some(wouldLoseDollar) ? scalarsAlong(draft) : undefined;
  if (!found || !(always || isResource(found.root))) return;
  for (const { step, holes } of found.sites) {
    for (const hole of step && isExpanded(step) ? holes.filter(wouldLoseDollar) : []) {
      draft.escaper.warn('kubelet-dollars', hole, {});
    }
  }
}
