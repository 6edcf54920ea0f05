import type { Entry, KeyNode } from '../escaping/keys.js';

/** The differences that are meant. */
export interface Intended {
  /** The nodes that take a new value. */
  replaced?: ReadonlySet<KeyNode>;
  /** Whether an entry goes with a value that is replaced, as a line of an ini value does. */
  isRemoved?: ((node: KeyNode) => boolean) | undefined;
  /** Hears of each node that is new. Without it, none may be. */
  onAdded?: ((node: KeyNode) => void) | undefined;
}

/** Compares a document's tree before and after an edit. */
export class Comparison {
  /** What became of each node. */
  readonly successors = new Map<KeyNode, KeyNode>();

  constructor(private readonly intended: Intended) {}

  /** The first node of the old tree that changed though it should not have. */
  firstChange(before: KeyNode, after: KeyNode): KeyNode | undefined {
    const { replaced, onAdded } = this.intended;
    this.successors.set(before, after);
    if (replaced?.has(before)) {
      // An XML element keeps its attributes when it takes a text.
      return before.text ? this.firstChangeBelow(before, after) : undefined;
    }
    // A key with no value may get entries.
    if (onAdded && before.type === 'null' && after.entries) return void onAdded(after);
    const isSame =
      before.kind === after.kind &&
      before.text?.() === after.text?.() &&
      before.tag === after.tag &&
      before.type === after.type &&
      (!before.target || (!!after.target && this.successors.get(before.target) === after.target));
    if (!isSame) return before;
    // A merge key needs a mapping.
    const unmerged = before.merged?.find(
      ({ target }, index) =>
        target?.kind === 'map' && after.merged?.[index]?.target?.kind !== 'map',
    );
    return this.firstChangeBelow(before, after) ?? unmerged;
  }

  private firstChangeBelow(before: KeyNode, after: KeyNode): KeyNode | undefined {
    if (!before.entries) return undefined;
    const { isRemoved, onAdded } = this.intended;
    const now = after.entries ?? [];
    let next = 0;
    // The old entries keep their order, and new ones may stand between them.
    // This runs for every entry, and `[key, node]` would make an iterator each time.
    for (const { 0: key, 1: node } of before.entries) {
      if (isRemoved?.(node)) continue;
      let entry: Entry | undefined;
      while ((entry = now[next++]) && entry[0] !== key && onAdded) onAdded(entry[1]);
      const change = entry?.[0] === key ? this.firstChange(node, entry[1]) : node;
      if (change) return change;
    }
    if (next < now.length && !onAdded) return before;
    for (const [, node] of now.slice(next)) onAdded?.(node);
    return undefined;
  }
}

/** Whether two nodes have the same texts under the same keys. So `80` is the same as `"80"`. */
export function isSameData(first: KeyNode, second: KeyNode): boolean {
  const [one, other] = [first.target ?? first, second.target ?? second];
  if ((one.type === 'null') !== (other.type === 'null')) return false;
  if (one.kind !== other.kind || one.text?.() !== other.text?.()) return false;
  const others = new Map(other.entries);
  return (
    others.size === (one.entries?.length ?? 0) &&
    (one.entries ?? []).every(([key, node]) => {
      const counterpart = others.get(key);
      return counterpart !== undefined && isSameData(node, counterpart);
    })
  );
}
