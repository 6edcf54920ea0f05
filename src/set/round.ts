import type { KeyNode } from '../escaping/keys.js';
import { shortcuts } from '../escaping/shortcuts.js';
import { type AdditionRules, type NewEntry, additionsTo } from './additions.js';
import type { Change } from './assignment.js';
import { CannotSet, joinedKey } from './find.js';

// A shortcut: a document is parsed again after additions, which is most of their cost. So lines that
// do not depend on each other are added in one round, with the same result as one after another.

export interface LineAdditions {
  change: Change;
  entries: NewEntry[];
}

/** What tells a new entry from others of its node. Undefined for an index, which depends on them. */
function nameOf({ finder, assignment }: Change, { gap }: NewEntry): string | undefined {
  const rest = finder.steps.slice(gap.taken);
  const [{ kind, key, value } = {}] = rest;
  if (gap.node.isFlat) return joinedKey(rest);
  if (kind === 'append') return `line ${assignment.line.number}`;
  if (kind === 'selector') return `${key}=${value}`;
  return gap.node.kind === 'list' ? undefined : key;
}

/** Whether it is plain text behind the node's last entry, which another such text can follow. */
const isAtEnd = ({ gap, edit }: NewEntry): boolean =>
  !!gap.node.entries?.length && edit.start === edit.end;

/**
 * The lines that can be added to a tree together, in order. The first line is always among them, and
 * only its `CannotSet` is thrown.
 */
export function nextRound(
  root: KeyNode,
  changes: readonly Change[],
  rulesFor: (change: Change) => AdditionRules,
): LineAdditions[] {
  const round: LineAdditions[] = [];
  /** The names that earlier lines add to each node. */
  const names = new Map<KeyNode, Set<string | undefined>>();
  /** A line waits to add to these nodes, so later lines wait behind it. */
  const closed = new Set<KeyNode>();
  for (const change of shortcuts.areOn ? changes : changes.slice(0, 1)) {
    const watched: KeyNode[] = [];
    let entries: NewEntry[];
    try {
      entries = additionsTo(change.finder, root, rulesFor(change), watched);
    } catch (error) {
      // The earlier lines may add what this one needs.
      if (error instanceof CannotSet && round.length > 0) break;
      throw error;
    }
    const isTaken = (entry: NewEntry): boolean =>
      names.get(entry.gap.node)?.has(nameOf(change, entry)) === true;
    const mustWait = (entry: NewEntry): boolean =>
      names.has(entry.gap.node) &&
      (closed.has(entry.gap.node) || isTaken(entry) || !isAtEnd(entry) || !nameOf(change, entry));
    const waits = entries.some(mustWait);
    if (watched.some((node) => waits || names.has(node))) break;
    if (!waits) round.push({ change, entries });
    for (const entry of entries) {
      const { node } = entry.gap;
      // Where its name is taken, the line will add below that entry, and not to this node.
      if (waits && !(isTaken(entry) && nameOf(change, entry))) closed.add(node);
      names.set(node, (names.get(node) ?? new Set<string>()).add(nameOf(change, entry)));
    }
  }
  return round;
}
