import type { Range } from '../base/positions.js';
import type { KeyNode } from '../escaping/keys.js';
import { childrenOf } from './find.js';
import type { NewImage } from './image-lines.js';
import { type ImagePlace, stringAt } from './image-places.js';

// Which keys of a mapping get which part of a new reference.

/** An empty range empties its key. */
type ImageEdits = Record<string, Range>;

const NOTHING = { start: 0, end: 0 };

function rangesOf({
  name,
  tag,
  digest,
  reference,
}: NewImage): Record<'name' | 'tag' | 'digest', Range> {
  const { length } = reference;
  return {
    name: { start: 0, end: name.length },
    tag: tag ? { start: name.length + 1, end: name.length + 1 + tag.length } : NOTHING,
    digest: digest ? { start: length - digest.length, end: length } : NOTHING,
  };
}

/** A chart joins `registry` and `repository` with a slash, so a registry that is in use stays in use. */
function helmName(node: KeyNode, name: string): ImageEdits {
  const registry = stringAt(node, 'registry');
  const slash = name.startsWith(`${registry}/`) ? registry.length : name.indexOf('/');
  const start = registry === '' ? 0 : slash + 1;
  return {
    registry: start > 0 ? { start: 0, end: slash } : NOTHING,
    repository: { start, end: name.length },
  };
}

/** Undefined where the mapping has no key that would take the digest. */
export function editsFor(
  { kind, holder: { node }, keys: [key = ''], name }: ImagePlace,
  image: NewImage,
): ImageEdits | undefined {
  if (kind === 'string') return { [key]: { start: 0, end: image.reference.length } };
  const { name: newName, tag, digest } = rangesOf(image);
  const isRenamed = name !== image.name;
  if (kind === 'kustomize') return { ...(isRenamed && { newName }), newTag: tag, digest };
  const names = isRenamed && helmName(node, image.name);
  if (!image.digest) return { ...names, tag, digest };
  if (childrenOf(node, 'digest').length > 0) return { ...names, ...(image.tag && { tag }), digest };
  // A chart with no `digest` would not read one, but `name:tag@digest` works in any chart.
  return image.tag ? { ...names, tag: { start: tag.start, end: digest.end } } : undefined;
}

export function isUpToDate(place: ImagePlace, image: NewImage): boolean {
  const { node } = place.holder;
  const edits = editsFor(place, image);
  return (
    edits !== undefined &&
    Object.entries(edits).every(
      ([key, { start, end }]) => stringAt(node, key) === image.reference.slice(start, end),
    )
  );
}
