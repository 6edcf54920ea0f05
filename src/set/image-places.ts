import type { FormatChoice } from '../escaping/format.js';
import type { KeyNode } from '../escaping/keys.js';
import { fieldTypeOf } from './field.js';
import { type Match, childrenOf, rootMatch } from './find.js';
import { imageName } from './image-lines.js';

/** An image that a document has. */
export interface ImagePlace {
  /** One string, a mapping as in Helm's values, or an item of a Kustomization's `images`. */
  kind: 'string' | 'helm' | 'kustomize';
  match: Match;
  name: string;
}

/** The text of a scalar. Null and a collection have the empty text. */
export function stringOf(given: KeyNode | undefined): string {
  const node = given?.target ?? given;
  return node?.type === 'null' ? '' : (node?.text?.() ?? '');
}

export const stringAt = (node: KeyNode, key: string): string => stringOf(childrenOf(node, key)[0]);

/** Visits each node where it stands, and so never through an alias. */
function walk(parent: Match, visit: (match: Match) => void): void {
  visit(parent);
  for (const { 0: key, 1: node } of parent.node.entries ?? [])
    walk({ node, taken: parent.taken + 1, parent, key, shared: undefined }, visit);
}

const hasOwn = ({ entries = [] }: KeyNode, keys: readonly string[]): boolean =>
  entries.some(({ 0: key }) => keys.includes(key));

/** Other files have lists called `images` too, whose items would not read a `newTag`. */
function isKustomizeItem(match: Match, target: FormatChoice): boolean {
  if (match.parent?.key !== 'images' || match.parent.node.kind !== 'list') return false;
  return hasOwn(match.node, ['newName', 'newTag']) || !!fieldTypeOf(target, match, ['newTag']);
}

function placeOfMapping(match: Match, target: FormatChoice): ImagePlace | undefined {
  const { node } = match;
  if (isKustomizeItem(match, target)) {
    const name = stringAt(node, 'newName') || imageName(stringAt(node, 'name'));
    return { kind: 'kustomize', match, name };
  }
  // A mapping that only merges another follows that one.
  if (!hasOwn(node, ['repository', 'registry', 'tag', 'digest'])) return undefined;
  const [registry, repository] = [stringAt(node, 'registry'), stringAt(node, 'repository')];
  return { kind: 'helm', match, name: repository && (registry && `${registry}/`) + repository };
}

export function imagePlaces(root: KeyNode, target: FormatChoice): ImagePlace[] {
  const places: ImagePlace[] = [];
  const addString = (match: Match): void =>
    void places.push({ kind: 'string', match, name: imageName(stringOf(match.node)) });
  const anchors = new Set<KeyNode>();
  walk(rootMatch(root), (match) => {
    const { node, key } = match;
    if (node.kind === 'map') {
      const place = placeOfMapping(match, target);
      if (place) places.push(place);
    } else if (key === 'image' && node.target) anchors.add(node.target);
    else if (key === 'image') addString(match);
  });
  // For `image: *app`, the image stands at the anchor, whatever the key is there.
  if (anchors.size > 0)
    walk(rootMatch(root), (at) => anchors.has(at.node) && at.key !== 'image' && addString(at));
  return places.filter(({ name }) => name !== '');
}

/** Some charts keep only the name under `image`, and add a `tag` that stands beside it. */
export function hasTagBeside({ match: { node, parent }, name }: ImagePlace): boolean {
  const keys = ['tag', 'imageTag'];
  return stringOf(node) === name && keys.some((key) => parent && childrenOf(parent.node, key)[0]);
}
