import { distance } from 'fastest-levenshtein';
import type { KeyNode } from '../escaping/keys.js';
import { meets } from './find.js';
import { type PathStep, spellingOf } from './lines.js';
import { spellKey } from './spelling.js';

const MOST_PATHS = 20_000;
const LONGEST_PATH = 300;

interface Candidate {
  path: string;
  /** Setting it would lose no other value. */
  isScalar: boolean;
}

/** An XML element with no element in it is a scalar too. */
const isScalar = (node: KeyNode): boolean =>
  node.kind === 'scalar' ||
  (!!node.text && !node.entries?.some(([, child]) => child.kind === 'group'));

/** Lists the paths of a document in the words of one line. A document's values may be secrets, so none is used. */
class Paths {
  private readonly selectors: PathStep[];
  /** The keys that the line has before `[*]`. */
  private readonly beforeEvery: (string | undefined)[];

  constructor(private readonly steps: readonly PathStep[]) {
    this.selectors = steps.filter(({ kind }, index) => kind === 'selector' && index > 0);
    this.beforeEvery = steps.flatMap(({ kind }, at) =>
      kind === 'every' ? steps[at - 1]?.key : [],
    );
  }

  of(root: KeyNode): Generator<Candidate> {
    const [first] = this.steps;
    const isChosen = first?.kind === 'selector' && root.kind === 'map' && meets(root, first);
    if (first?.kind === 'selector' && root.kind === 'list') this.selectors.push(first);
    return this.below(root, isChosen ? first.spelling : '', undefined);
  }

  private *below(node: KeyNode, path: string, ownKey: string | undefined): Generator<Candidate> {
    const { kind, isFlat } = node;
    const entries = (kind === 'map' ? node.otherEntries : undefined) ?? node.entries ?? [];
    const isOnly = kind === 'group' && entries.length === 1;
    const isEvery = this.beforeEvery.includes(ownKey);
    for (const [key, child] of entries) {
      // The key by which a selector finds its item is not the one to set.
      if (
        this.steps.some(
          (step) => step.kind === 'selector' && step.key === key && path.endsWith(step.spelling),
        )
      )
        continue;
      let next: string;
      if (isEvery) next = `${path}[*]`;
      else if (kind === 'map') next = spellKey(path, key, isFlat);
      else {
        const selector = this.selectors.find((step) => meets(child, step));
        next = path + (selector?.spelling ?? (isOnly ? '' : `[${key}]`));
      }
      if (child.kind !== 'group') yield { path: next, isScalar: isScalar(child) };
      yield* this.below(child, next, isEvery ? '' : key);
    }
  }
}

/** A path that only lacks its first keys, as `tag` for `image.tag`, is closer than one with two typos. */
function distanceOf(asked: string, path: string): number {
  if (path.length > LONGEST_PATH || /[\r\n]/.test(path)) return Infinity;
  return path.endsWith(`.${asked}`) ? 1.5 : distance(asked, path);
}

/** The path in these documents that is spelt most like a line's, if it leads to a scalar. */
export function closestPath(
  steps: readonly PathStep[],
  roots: readonly KeyNode[],
): string | undefined {
  const asked = spellingOf(steps).slice(0, LONGEST_PATH);
  let [best, least, count] = ['', Infinity, 0];
  const collections = new Set<string>();
  for (const root of roots) {
    for (const { path, isScalar: isValue } of new Paths(steps).of(root)) {
      if (++count > MOST_PATHS) break;
      if (!isValue) collections.add(path);
      const edits = distanceOf(asked, path) + (isValue ? 0 : 0.25);
      if (edits < least) [best, least] = [path, edits];
    }
  }
  return best === '' || collections.has(best) ? undefined : best;
}
