import type { FormatChoice } from '../escaping/format.js';
import type { KeyNode } from '../escaping/keys.js';
import { type FieldType, builtInField, fieldAt } from '../formats/manifests/field-types.js';
import { type Match, textsAt, trailOf } from './find.js';

/** The type that a manifest's schema gives a node, or the node at `moreKeys` below it. */
export function fieldTypeOf(
  { format, stems }: FormatChoice,
  match: Match,
  moreKeys: readonly string[] = [],
): FieldType | undefined {
  const family = (format?.family ?? format)?.name;
  if (!format || (family !== 'yaml' && family !== 'json')) return undefined;
  let trail = trailOf(match);
  let resource: KeyNode = (trail[0]?.parent ?? match).node;
  // Each item of a `List` is a resource of its own.
  if (trail[0]?.key === 'items' && trail[1] && textsAt(resource, 'kind')[0] === 'List') {
    [resource, trail] = [trail[1].node, trail.slice(2)];
  }
  const [apiVersion, kind] = ['apiVersion', 'kind'].map((key) => textsAt(resource, key)[0]);
  const keys = trail.map(({ parent, key }) => (parent?.node.kind === 'list' ? '-' : key));
  const document = { apiVersion, kind, stems, format: format.name };
  const field = (family === 'yaml' ? fieldAt : builtInField)(document, [...keys, ...moreKeys]);
  return field?.type === 'collection' ? undefined : field?.type;
}
