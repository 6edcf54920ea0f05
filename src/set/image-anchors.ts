import type { KeyNode } from '../escaping/keys.js';
import type { Change } from './assignment.js';
import { childrenOf, resolved, rootMatch } from './find.js';
import { type ImagePlace, stringOf } from './image-places.js';

// Images can share a tag through an anchor. A line for one of them must not change another.

/** The changes to each image of a document, by their keys. */
type ImageChanges = Map<ImagePlace, Map<string, Change>>;

/**
 * The changes that are still needed once aliases have followed their anchors. `onShared` hears of a
 * change that would also reach another image.
 */
export function withAnchorsFollowed(
  root: KeyNode,
  images: ImageChanges,
  onShared: (change: Change, other: ImagePlace) => void,
): Change[] {
  const byNode = new Map<KeyNode, Change>();
  const byHolder = new Map<KeyNode, Map<string, Change>>();
  for (const [place, changes] of images) {
    byHolder.set(place.holder.node, changes);
    for (const change of changes.values()) {
      // A key that stands twice in a mapping gives a path two ends.
      for (const { node } of change.finder.ends(rootMatch(root)).filter(({ shared }) => !shared)) {
        const earlier = byNode.get(node);
        if (!earlier) byNode.set(node, change);
        else if (earlier.assignment.text !== change.assignment.text) onShared(earlier, place);
      }
    }
  }
  const needed: Change[] = [];
  for (const [place, changes] of images) {
    const { node } = place.holder;
    for (const key of new Set([...changes.keys(), ...place.keys])) {
      const [child] = childrenOf(node, key);
      // An absent key may be added to a mapping that this one merges.
      const cause = child
        ? byNode.get(resolved(child))
        : node.merged?.map((source) => byHolder.get(resolved(source))?.get(key)).find(Boolean);
      const own = changes.get(key);
      const isRight = cause?.assignment.text === (own?.assignment.text ?? stringOf(child));
      if (own && (own === cause || !isRight)) needed.push(own);
      else if (cause && !isRight) onShared(cause, place);
    }
  }
  return needed;
}
