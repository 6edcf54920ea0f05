import type { FormatChoice } from '../escaping/format.js';
import type { KeyNode } from '../escaping/keys.js';
import { fieldTypeOf } from './field.js';
import { type Match, childrenOf, resolved, rootMatch } from './find.js';
import { imageName } from './image-lines.js';

/** An image that a document has. */
export interface ImagePlace {
  /** One string, a mapping as in Helm's values, or an item of a Kustomization's `images`. */
  kind: 'string' | 'helm' | 'kustomize';
  /** The node that holds the image, and its keys that make it up. */
  holder: Match;
  keys: readonly string[];
  name: string;
  at: number;
}

const HELM_KEYS = ['registry', 'repository', 'tag', 'digest'];
const KUSTOMIZE_KEYS = ['name', 'newName', 'newTag', 'digest'];

/** The text of a scalar. Null and a collection have the empty text. */
export function stringOf(given: KeyNode | undefined): string {
  const node = given && resolved(given);
  return node?.type === 'null' ? '' : (node?.text?.() ?? '');
}

export const stringAt = (node: KeyNode, key: string): string => stringOf(childrenOf(node, key)[0]);

/** Visits each node where it stands, and so never through an alias. */
function walk(parent: Match, visit: (match: Match) => void): void {
  visit(parent);
  for (const { 0: key, 1: node } of parent.node.entries ?? [])
    walk({ node, taken: parent.taken + 1, parent, key, shared: undefined }, visit);
}

export const hasOwn = ({ entries = [] }: KeyNode, keys: readonly string[]): boolean =>
  entries.some(({ 0: key }) => keys.includes(key));

/** Other files have lists called `images` too, whose items would not read a `newTag`. */
function isKustomizeItem(match: Match, target: FormatChoice): boolean {
  if (match.parent?.key !== 'images' || match.parent.node.kind !== 'list') return false;
  return hasOwn(match.node, ['newName', 'newTag']) || !!fieldTypeOf(target, match, ['newTag']);
}

function placeOfMapping(holder: Match, target: FormatChoice): ImagePlace | undefined {
  const { node } = holder;
  if (isKustomizeItem(holder, target)) {
    const name = stringAt(node, 'newName') || imageName(stringAt(node, 'name'));
    return { kind: 'kustomize', holder, keys: KUSTOMIZE_KEYS, name, at: node.at };
  }
  // A mapping that only merges another follows that one.
  if (!hasOwn(node, HELM_KEYS)) return undefined;
  const [registry, repository] = [stringAt(node, 'registry'), stringAt(node, 'repository')];
  const name = repository && (registry && `${registry}/`) + repository;
  return { kind: 'helm', holder, keys: HELM_KEYS, name, at: node.at };
}

const placeOfString = ({ parent: holder, key, node }: Match): ImagePlace | undefined =>
  holder && { kind: 'string', holder, keys: [key], name: imageName(stringOf(node)), at: node.at };

export function imagePlaces(root: KeyNode, target: FormatChoice): ImagePlace[] {
  const places: ImagePlace[] = [];
  const add = (place: ImagePlace | undefined): void => void (place?.name && places.push(place));
  const anchors = new Set<KeyNode>();
  walk(rootMatch(root), (match) => {
    const { node, key } = match;
    if (node.kind === 'map') add(placeOfMapping(match, target));
    else if (key === 'image' && node.target) anchors.add(node.target);
    else if (key === 'image') add(placeOfString(match));
  });
  // For `image: *app`, the image stands at the anchor, whatever the key is there.
  if (anchors.size > 0) {
    walk(rootMatch(root), (match) => {
      if (anchors.has(match.node) && match.key !== 'image') add(placeOfString(match));
    });
  }
  return places;
}

/** Some charts keep only the name under `image`, and add a `tag` that stands beside it. */
export const hasTagBeside = ({ kind, holder: { node }, name }: ImagePlace): boolean =>
  kind === 'string' && stringAt(node, 'image') === name && hasOwn(node, ['tag', 'imageTag']);
