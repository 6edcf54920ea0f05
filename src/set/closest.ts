import { distance } from 'fastest-levenshtein';
import type { Node } from '../escaping/keys.js';
import { textsAt } from './find.js';
import type { SetLine } from './lines.js';

const MOST_PATHS = 20_000;

/** Every path to a value, with the line's own selectors where an item has their key. */
function* pathsOf(node: Node, path: string, selectors: readonly string[]): Generator<string> {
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

function selectorOf(node: Node, keys: readonly string[]): string | undefined {
  for (const key of keys) {
    const [value] = textsAt(node, key);
    if (value !== undefined) return `[${key}=${value}]`;
  }
  return undefined;
}

/** The path in these documents that is spelt most like a line's. */
export function closestPath({ path, steps }: SetLine, roots: readonly Node[]): string | undefined {
  const selectors = steps.flatMap(({ kind, key }) => (kind === 'selector' ? key : []));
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
