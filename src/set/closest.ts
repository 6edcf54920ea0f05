import { distance } from 'fastest-levenshtein';
import type { Node } from '../escaping/keys.js';
import { textsAt } from './find.js';
import type { PathStep, SetLine } from './lines.js';

type Selector = Extract<PathStep, { kind: 'selector' }>;

const MOST_PATHS = 20_000;

/** Every path to a value, with the line's own selectors where an item meets them. */
function* pathsOf(node: Node, path: string, selectors: readonly Selector[]): Generator<string> {
  const { entries = [], kind, isFlat } = node;
  if (entries.length === 0 || (node.text && path !== '')) yield path;
  for (const [key, child] of entries) {
    const dotted =
      isFlat || /^[^.[\]=]+$/.test(key) ? (path && '.') + key : `[${JSON.stringify(key)}]`;
    const isOnly = kind === 'group' && entries.length === 1;
    const step =
      kind === 'map' ? dotted : (selectorOf(child, selectors) ?? (isOnly ? '' : `[${key}]`));
    yield* pathsOf(child, path + step, selectors);
  }
}

/** Only a selector of the line itself is shown, as a document's values may be secrets. */
function selectorOf(node: Node, selectors: readonly Selector[]): string | undefined {
  const met = selectors.find(({ key, value }) => textsAt(node, key).includes(value));
  return met && `[${met.key}=${met.value}]`;
}

/** The path in these documents that is spelt most like a line's. */
export function closestPath({ path, steps }: SetLine, roots: readonly Node[]): string | undefined {
  const selectors = steps.filter((step) => step.kind === 'selector');
  const leading = steps[0]?.kind === 'selector' ? selectors.slice(0, 1) : [];
  let [best, least, count] = [undefined as string | undefined, Infinity, 0];
  for (const root of roots) {
    for (const candidate of pathsOf(
      root,
      selectorOf(root, leading) ?? '',
      selectors.slice(leading.length),
    )) {
      if (++count > MOST_PATHS) return best;
      const edits =
        candidate === '' || candidate.length > 300
          ? Infinity
          : distance(path.slice(0, 300), candidate);
      if (edits < least) [best, least] = [candidate, edits];
    }
  }
  return best;
}
