import type { Entry, KeyNode, Refusal } from '../escaping/keys.js';
import type { PathStep } from './lines.js';

/** A path cannot be followed. `otherLine` is the line of `set` that stands in its way. */
export class CannotSet extends Error {
  constructor(
    readonly reason: Refusal,
    readonly at: number,
    readonly otherLine?: number,
  ) {
    super(reason);
  }
}

/** A node that the first steps of a path lead to. */
export interface Match {
  node: KeyNode;
  /** How many steps it took. */
  taken: number;
  /** The match above it, and its key there. */
  parent: Match | undefined;
  key: string;
  /** The first alias or merge key on the way, behind which other keys share the values. */
  shared: { at: number; isLastKey: boolean } | undefined;
}

export const rootMatch = (node: KeyNode): Match => ({
  node,
  taken: 0,
  parent: undefined,
  key: '',
  shared: undefined,
});

/** The matches from the root's child down to this one. */
export function trailOf(match: Match): Match[] {
  const trail: Match[] = [];
  for (let at = match; at.parent; at = at.parent) trail.push(at);
  return trail.reverse();
}

/** Tells a node from all others of its document, also after the document is parsed again. */
export const addressOf = (match: Match): string =>
  JSON.stringify(trailOf(match).map(({ key }) => key));

export const resolved = (node: KeyNode): KeyNode => node.target ?? node;

const inheritedByNode = new WeakMap<KeyNode, Entry[]>();

/** The entries that a mapping has only through its merge key. */
function inheritedBy(node: KeyNode): Entry[] {
  if (!node.merged) return [];
  let inherited = inheritedByNode.get(node);
  if (!inherited) {
    const keys = new Set(node.entries?.map(([key]) => key));
    inherited = node.merged
      .map(resolved)
      .flatMap((source) => [...(source.entries ?? []), ...inheritedBy(source)])
      .filter(([key]) => !keys.has(key) && keys.add(key));
    inheritedByNode.set(node, inherited);
  }
  return inherited;
}

export function childrenOf(node: KeyNode, key: string): KeyNode[] {
  const children: KeyNode[] = [];
  for (const entry of node.entries ?? []) if (entry[0] === key) children.push(entry[1]);
  if (children.length > 0) return children;
  return (node.otherEntries ?? inheritedBy(node)).flatMap(([name, child]) =>
    name === key ? child : [],
  );
}

/** The texts under a selector's key, which may be an attribute or have dots. */
export function textsAt(given: KeyNode, key: string): string[] {
  const node = resolved(given);
  const own = [...childrenOf(node, key), ...childrenOf(node, `@${key}`)];
  const dot = key.indexOf('.');
  if (own.length === 0 && dot > 0) {
    return childrenOf(node, key.slice(0, dot)).flatMap((child) =>
      textsAt(child, key.slice(dot + 1)),
    );
  }
  const members = own.flatMap((child) =>
    child.kind === 'group' ? (child.entries ?? []).map(([, item]) => item) : child,
  );
  return members.flatMap((member) => resolved(member).text?.() ?? []);
}

export const meets = (node: KeyNode, { key, value }: PathStep): boolean =>
  textsAt(node, key).includes(value);

/** Some steps as the one key that they spell, such as `app.hosts[0]`. Undefined if they spell none. */
export function joinedKey(steps: readonly PathStep[]): string | undefined {
  let joined = '';
  for (const [index, { kind, key, separator }] of steps.entries()) {
    if (kind === 'index')
      joined += steps.length === 1 ? key : `${index > 0 ? separator : ''}[${key}]`;
    else if (kind === 'key' || kind === 'quoted')
      joined += (index > 0 ? separator || '.' : '') + key;
    else return undefined;
  }
  return joined;
}

/** Follows one path through documents. */
export class PathFinder {
  /** For each step, the keys that it spells alone and with further steps, as far as they were needed. */
  private readonly joinedKeys: (string | undefined)[][] = [];
  /** The path ends in `[]`. */
  readonly appends: boolean;

  constructor(readonly steps: readonly PathStep[]) {
    this.appends = steps.at(-1)?.kind === 'append';
  }

  /** The ends of the path, each once. One that only an alias leads to cannot be set. */
  find(root: KeyNode): Match[] {
    return withoutShared(this.ends(rootMatch(root)));
  }

  /** Every end of the path below a match, also those behind an alias. */
  ends(given: Match): Match[] {
    const match = this.behindAlias(given);
    const { node, taken } = match;
    // An alias with no anchor may stand for anything.
    if (node.kind === 'alias') return [match];
    if (this.isOpenGroup(match)) {
      const found = this.items(match, taken)
        .map((item) => this.ends(item))
        .filter((some) => some.length > 0);
      if (found.length <= 1) return found.flat();
      throw new CannotSet('several-match', node.at);
    }
    if (taken === this.steps.length) return [match];
    for (const reading of this.readings(match)) {
      const found = reading.flatMap((next) => this.ends(next));
      if (found.length > 0) return found;
    }
    return [];
  }

  behindAlias(match: Match): Match {
    const { node, shared } = match;
    if (node.kind !== 'alias') return match;
    return { ...match, node: resolved(node), shared: shared ?? { at: node.at, isLastKey: false } };
  }

  /** Whether it is XML's elements of one name, and the next step does not choose among them. */
  isOpenGroup({ node, taken }: Match): boolean {
    const step = this.steps[taken];
    if (node.kind !== 'group') return false;
    return (
      !step || !(['selector', 'every', 'append'].includes(step.kind) || /^\d+$/.test(step.key))
    );
  }

  items(parent: Match, taken: number, entries = parent.node.entries ?? []): Match[] {
    return entries.map(([key, node]) => this.child(parent, key, node, taken));
  }

  /** The ways on from a match. There are several where a key holds dots, and so takes several steps. */
  readings(match: Match): Match[][] {
    const { node, taken } = match;
    const step = this.steps[taken];
    if (!step || !node.entries || step.kind === 'append') return [];
    if (step.kind === 'every') {
      const named = node.kind === 'map' ? node.otherEntries : undefined;
      const own = node.entries.filter(
        ([key, child]) => !child.partOf && !(node.merged && key === '<<'),
      );
      return [this.items(match, taken + 1, named ?? [...own, ...inheritedBy(node)])];
    }
    if (step.kind === 'selector') {
      const all =
        node.kind === 'map' ? [{ ...match, taken: taken + 1 }] : this.items(match, taken + 1);
      const chosen = all.filter((item) => meets(item.node, step));
      return chosen.length > 0 ? [chosen] : [];
    }
    const readings: Match[][] = [];
    const keys = (this.joinedKeys[taken] ??= []);
    for (let last = taken; last < this.steps.length; last++) {
      // In a tree, quotes say where a key ends.
      if (
        last > taken &&
        !node.isFlat &&
        (step.kind !== 'key' || this.steps[last]?.kind === 'quoted')
      )
        break;
      const name = (keys[last - taken] ??= joinedKey(this.steps.slice(taken, last + 1)));
      if (name === undefined) break;
      const children = childrenOf(node, name);
      if (children.length > 0)
        readings.push(children.map((child) => this.child(match, name, child, last + 1)));
    }
    return readings;
  }

  private child(parent: Match, key: string, node: KeyNode, taken: number): Match {
    const merge = parent.node.merged?.[0];
    const isInherited = merge && inheritedBy(parent.node).some((entry) => entry[0] === key);
    const own = isInherited ? { at: merge.at, isLastKey: taken === this.steps.length } : undefined;
    return { node, taken, parent, key, shared: parent.shared ?? own };
  }
}

/** Drops the matches behind an alias whose node the path also reaches directly, and refuses the others. */
export function withoutShared(matches: Match[]): Match[] {
  const direct = matches.filter(({ shared }) => !shared);
  if (direct.length === matches.length) return matches;
  const nodes = new Set(direct.map(({ node }) => node));
  const shared = matches.find(({ node }) => !nodes.has(node))?.shared;
  if (shared) throw new CannotSet(shared.isLastKey ? 'merged' : 'alias', shared.at);
  return direct;
}
