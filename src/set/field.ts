import type { FormatChoice } from '../escaping/format.js';
import type { KeyNode } from '../escaping/keys.js';
import { DocumentFields } from '../formats/manifests/field-types.js';
import type { FieldType } from '../formats/manifests/fields.js';
import { type Match, textsAt, trailOf } from './find.js';

/** The fields of the resource that a match is in, and the keys that lead to the match. */
function fieldsAround(
  { format, stems }: FormatChoice,
  match: Match,
): [DocumentFields, keys: string[]] | [] {
  const family = (format?.family ?? format)?.name;
  if (!format || (family !== 'yaml' && family !== 'json')) return [];
  let trail = trailOf(match);
  let resource: KeyNode = (trail[0]?.parent ?? match).node;
  // Each item of a `List` or a `PodList` is a resource of its own, if it has a kind.
  const item = trail[0]?.key === 'items' ? trail[1]?.node : undefined;
  if (item && textsAt(resource, 'kind')[0]?.endsWith('List') && textsAt(item, 'kind').length > 0)
    [resource, trail] = [item, trail.slice(2)];
  const [apiVersion, kind] = ['apiVersion', 'kind'].map((key) => textsAt(resource, key)[0]);
  const isTaskDefinition =
    resource.entries?.some(([key]) => key === 'containerDefinitions') === true;
  return [
    new DocumentFields({ apiVersion, kind, isTaskDefinition, stems, format: format.name }),
    trail.map(({ parent, key }) => (parent?.node.kind === 'list' ? '-' : key)),
  ];
}

/** The type that a manifest's schema gives a node, or the node at `moreKeys` below it. */
export function fieldTypeOf(
  choice: FormatChoice,
  match: Match,
  moreKeys: readonly string[] = [],
): FieldType | undefined {
  const [fields, keys = []] = fieldsAround(choice, match);
  const type = fields?.at([...keys, ...moreKeys])?.type;
  // These two take a value with or without quotes, so the old value decides.
  if (type === 'loose-number' || type === 'maybe-string') return undefined;
  return type === 'script' || type === 'yaml-document' ? 'string' : type;
}

/** Whether the document's kind has a field at `moreKeys` below a match. Undefined if no schema says. */
export function hasField(
  choice: FormatChoice,
  match: Match,
  moreKeys: readonly string[],
): boolean | undefined {
  const [fields, keys = []] = fieldsAround(choice, match);
  const found = fields ? fields.inSchema([...keys, ...moreKeys]) : 'any';
  return found === 'any' ? undefined : found !== undefined;
}
