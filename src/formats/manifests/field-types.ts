import { type KubernetesFields, loadKubernetesFields } from '../../parsers/tables.js';
import { mayBeBuiltIn } from './built-in.js';
import { BY_KEY_NAME, BY_KIND, type DocumentKind, type Fields, rowsFor } from './other-kinds.js';

/**
 * `integer` has 32 bits, and `long` 64. `quantity` is an amount such as `500m`. A `maybe-integer`
 * is known only by its key's name: it keeps a secret's digits unquoted, and takes anything else too.
 */
export type FieldType =
  | 'string'
  | 'integer'
  | 'long'
  | 'number'
  | 'boolean'
  | 'int-or-string'
  | 'maybe-integer'
  | 'quantity'
  | 'time'
  | 'base64'
  | 'yaml-document';

export interface Field {
  type: FieldType | 'collection';
  /** The last key that the table itself spells, which a message may thus show. */
  name: string;
}

/** No field of a table is deeper than this, and none below `**` is deeper than that. */
export const DEEPEST_FIELD = 40;
const DEEPEST_ANYWHERE = 4;

let table: KubernetesFields | undefined;
const types = new Map<string, Fields>();

/** The fields of a type of the table, whose names have dots. Any other word is a scalar's type. */
function resolved(name: string): Fields {
  if (!types.has(name))
    types.set(name, name.includes('.') ? (table?.typeOf(name) as Fields) : name);
  return types.get(name) ?? name;
}

const own = <Value>(record: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;

function walk(start: Fields | undefined, keys: readonly string[], from: number): Field | undefined {
  let [fields, name] = [start, ''];
  for (let index = from; fields !== undefined; index++) {
    if (typeof fields === 'string') fields = resolved(fields);
    const key = keys[index];
    if (key === undefined)
      return { type: typeof fields === 'string' ? (fields as FieldType) : 'collection', name };
    if (typeof fields === 'string') return undefined;
    const exact = key === '*' ? undefined : own(fields, key);
    if (exact !== undefined && key !== '-') name = key;
    fields = exact ?? (key === '-' ? undefined : fields['*']);
  }
  return undefined;
}

/** A scalar field of some hand-written rows. */
function inRows(rows: Fields, keys: readonly string[]): Field | undefined {
  const anywhere = typeof rows === 'string' ? undefined : rows['**'];
  let found = keys.length < DEEPEST_FIELD ? walk(rows, keys, 0) : undefined;
  // The longest match wins: `labels.port` is a label.
  for (let from = Math.max(0, keys.length - DEEPEST_ANYWHERE); from < keys.length; from++) {
    if (found && found.type !== 'collection') break;
    found = walk(anywhere, keys, from);
  }
  return found?.type === 'collection' ? undefined : found;
}

const typeNames = new Map<string, string | undefined>();

/** A version that the table no longer has takes the fields of a later one. */
function typeNameOf(
  { kinds }: KubernetesFields,
  apiVersion: string,
  kind: string,
): string | undefined {
  const key = `${apiVersion} ${kind}`;
  if (!typeNames.has(key) && typeNames.size < 1000) {
    const group = apiVersion.slice(0, apiVersion.indexOf('/') + 1);
    const groups = group === 'extensions/' ? ['apps/', 'networking.k8s.io/'] : group ? [group] : [];
    const isLater = (other: string): boolean =>
      other.endsWith(` ${kind}`) && groups.some((name) => other.startsWith(name));
    typeNames.set(key, own(kinds, key) ?? own(kinds, Object.keys(kinds).findLast(isLater) ?? ''));
  }
  return typeNames.get(key) ?? own(kinds, key);
}

/** A field of a built-in kind, from the generated table. */
export function builtInField(
  { apiVersion = '', kind }: DocumentKind,
  keys: readonly string[],
): Field | undefined {
  if (kind === undefined || !mayBeBuiltIn(apiVersion) || keys.length >= DEEPEST_FIELD)
    return undefined;
  table ??= loadKubernetesFields();
  return walk(typeNameOf(table, apiVersion, kind), keys, 0);
}

/** A field that every Kubernetes resource is taken to have, wherever its key stands. */
export const fieldByKeyName = (keys: readonly string[]): Field | undefined =>
  inRows(BY_KEY_NAME, keys);

/** A field of a ConfigMap, a Secret or a Service, at some keys below its mapping. */
export function fieldByKind(kind: string, keys: readonly string[]): Field | undefined {
  const rows = own(BY_KIND, kind);
  return rows === undefined ? undefined : inRows(rows, keys);
}

/** A field of the rows that are written by hand. */
export function otherField(tables: readonly Fields[], keys: readonly string[]): Field | undefined {
  for (const rows of tables) {
    const found = inRows(rows, keys);
    if (found) return found;
  }
  return undefined;
}

/** `imageTag`, and `tag` under a key that ends in `image`, in any YAML and any letter case. */
export function imageTagField(keys: readonly string[]): Field | undefined {
  const [parent = '', key = ''] = [keys.at(-2), keys.at(-1)];
  const isTag = /^imagetag$/i.test(key) || (/^tag$/i.test(key) && /image$/i.test(parent));
  return isTag ? { type: 'string', name: 'tag' } : undefined;
}

/** The field at some keys of a document. A list's item is the key `-`. */
export function fieldAt(document: DocumentKind, keys: readonly string[]): Field | undefined {
  return builtInField(document, keys) ?? otherField(rowsFor(document), keys) ?? imageTagField(keys);
}

/** The type of a scalar field, if a table has it. */
export function fieldTypeAt(
  document: DocumentKind,
  keys: readonly string[],
): FieldType | undefined {
  const type = fieldAt(document, keys)?.type;
  return type === 'collection' ? undefined : type;
}
