import type { Edit } from '../escaping/hole.js';
import { type Added, type KeyNode, PLACEHOLDER, isAddition } from '../escaping/keys.js';
import {
  CannotSet,
  type Match,
  type PathFinder,
  joinedKey,
  resolved,
  rootMatch,
  withoutShared,
} from './find.js';
import type { PathStep } from './lines.js';

/** What `+` needs to know of a line and its document. */
export interface AdditionRules {
  /** The line's text. */
  text: string;
  /** Whether a list already has the value that `[]` would append. */
  hasItem(list: Match): boolean;
  /** Whether the field at these keys below a match takes this text as a number. */
  isNumber(match: Match, keys: string[], text: string): boolean;
}

/** The edit that adds the rest of a path at one gap, with a placeholder for the value. */
export interface NewEntry {
  gap: Match;
  edit: Edit;
}

/** Whether a path that ends at this match is for other documents, whose selectors it meets. */
function isForOthers(steps: readonly PathStep[], { node, taken }: Match): boolean {
  const rest = steps.slice(taken);
  if (rest.some(({ kind }) => kind === 'every')) return true;
  // Only the last selector may make its item, and only with the list that holds it.
  const first = rest.findIndex(({ kind }) => kind === 'selector');
  const last = rest.findLastIndex(({ kind }) => kind === 'selector');
  return first !== last || first > 1 || (first === 0 && (taken === 0 || node.kind === 'map'));
}

/** The mappings that a node merges, also through others. */
function mergedBy({ merged = [] }: KeyNode): KeyNode[] {
  const sources = new Set(merged.map(resolved));
  for (const source of sources) for (const next of source.merged ?? []) sources.add(resolved(next));
  return [...sources];
}

function gapsBelow(finder: PathFinder, given: Match, watched: KeyNode[]): Match[] {
  const match = finder.behindAlias(given);
  const { node, taken } = match;
  const hasPath = (some: Match): boolean => finder.ends(some).length > 0;
  if (taken === finder.steps.length) return [];
  if (finder.isOpenGroup(match)) {
    const [only, other] = finder.items(match, taken);
    if (hasPath(match) || !only) return [];
    if (!other) return gapsBelow(finder, only, watched);
    throw new CannotSet('several-take', node.at);
  }
  if (node.merged) watched.push(...mergedBy(node));
  const readings = finder.readings(match);
  const reading = readings.find((some) => some.some(hasPath)) ?? readings[0];
  // A key of its own overrides one that a merge key brings in.
  const overrides =
    !match.shared && reading?.[0]?.shared?.isLastKey && finder.steps[taken]?.kind !== 'every';
  if (finder.steps[taken]?.kind === 'every') watched.push(node);
  if (reading && !overrides) return reading.flatMap((next) => gapsBelow(finder, next, watched));
  if (!isForOthers(finder.steps, match)) return [match];
  watched.push(node);
  return [];
}

/**
 * The nodes at which a document lacks the rest of a path. `watched` gets the nodes in which a new
 * entry could change the gaps, as it does under `[*]` or in a mapping that is merged.
 */
export const gapsIn = (finder: PathFinder, root: KeyNode, watched: KeyNode[] = []): Match[] =>
  withoutShared(gapsBelow(finder, rootMatch(root), watched));

function addedAt(gap: Match, rest: readonly PathStep[], rules: AdditionRules): Added {
  const { node } = gap;
  if (node.isFlat) {
    const key = joinedKey(rest);
    if (key === undefined) throw new CannotSet('no-lists', node.at);
    return [{ key, value: PLACEHOLDER }];
  }
  return rest.reduceRight<Added>((value, { kind, key, value: chosen }, place) => {
    const isList = place === 0 && node.kind === 'list';
    if (kind === 'append') return { item: value };
    if (kind === 'selector') {
      const others = Array.isArray(value) ? value.filter((entry) => entry.key !== key) : [];
      // The next run would not find the item, and would add another.
      const isRenamed = Array.isArray(value)
        ? others.length < value.length && rules.text !== chosen
        : false;
      if (isRenamed) throw new CannotSet('own-selector', node.at);
      const keys = [...rest.slice(0, place).map((step) => step.key), '-', key];
      const isNumber = String(Number(chosen)) === chosen && rules.isNumber(gap, keys, chosen);
      return { item: [{ key, value: isNumber ? Number(chosen) : chosen }, ...others] };
    }
    if (kind !== 'index' && !(isList && /^\d+$/.test(key))) return [{ key, value }];
    if (Number(key) === (isList ? node.entries?.length : 0)) return { item: value };
    throw new CannotSet('gap', node.at);
  }, PLACEHOLDER);
}

function editAt(gap: Match, rest: readonly PathStep[], rules: AdditionRules): Edit {
  const { node } = gap;
  if (node.kind === 'alias') throw new CannotSet('alias', node.at);
  if (node.kind === 'group') throw new CannotSet('xml-element', node.at);
  const added = addedAt(gap, rest, rules);
  const fits = node.kind === 'scalar' || Array.isArray(added) === (node.kind === 'map');
  const edit = isAddition(added) && fits ? node.add?.(added) : undefined;
  if (typeof edit === 'object') return edit;
  throw new CannotSet(edit ?? `through-${node.kind}`, node.at);
}

/** What a document lacks of a path. */
export function additionsTo(
  finder: PathFinder,
  root: KeyNode,
  rules: AdditionRules,
  watched?: KeyNode[],
): NewEntry[] {
  const { steps } = finder;
  return gapsIn(finder, root, watched)
    .filter(
      (gap) =>
        !(steps[gap.taken]?.kind === 'append' && gap.node.kind === 'list' && rules.hasItem(gap)),
    )
    .map((gap) => ({ gap, edit: editAt(gap, steps.slice(gap.taken), rules) }));
}
