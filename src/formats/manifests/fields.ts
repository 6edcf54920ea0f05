import { GRAMMARS, type GrammarName } from './grammars.js';

// The form of every table of fields, generated or written, and how to find a field in one.

/**
 * A word for a scalar, the name of one of the table's `types`, or fields by their keys.
 *
 * - A word is a `FieldType`, a grammar such as `dns-label`, or `any`. A grammar with `?` behind it
 *   also takes the empty string, or 0.
 * - The key `-` is a list's items, `*` any other key, and `**` any number of keys.
 * - The key `.` has the word for a field that takes a scalar as well as a list or a mapping.
 */
export type Fields = string | { readonly [key: string]: Fields };

export type FieldType =
  | 'string'
  /** It has 32 bits, and `long` has 64. */
  | 'integer'
  | 'long'
  | 'number'
  /** A number, with or without quotes. */
  | 'loose-number'
  | 'boolean'
  | 'int-or-string'
  /** An amount such as `500m`. */
  | 'quantity'
  | 'time'
  | 'base64'
  | 'yaml-document'
  | 'script'
  /** Known only by its key. It keeps a secret's digits unquoted, and takes anything else too. */
  | 'maybe-integer'
  /** Known only by its key. A number or a boolean stays one, with a notice. */
  | 'maybe-string';

export interface Field {
  type: FieldType;
  /** The last key that the table itself spells, which a message may thus show. */
  name: string;
  grammar: GrammarName | undefined;
  mayBeEmpty: boolean;
  /** It also takes a list or a mapping. */
  takesCollection: boolean;
}

/** What a table has at some keys. `any` is a part of the document that it does not describe. */
export type Found = Field | 'collection' | 'any' | undefined;

/** No field of a table is deeper than this, and none below `**` is deeper than that. */
export const DEEPEST_FIELD = 40;
const DEEPEST_ANYWHERE = 7;

export const own = <Value>(
  record: Readonly<Record<string, Value>>,
  key: string,
): Value | undefined => (Object.hasOwn(record, key) ? record[key] : undefined);

function scalarField(word: string, name: string, takesCollection: boolean): Field {
  const mayBeEmpty = word.endsWith('?');
  const base = mayBeEmpty ? word.slice(0, -1) : word;
  const grammar = Object.hasOwn(GRAMMARS, base) ? (base as GrammarName) : undefined;
  const type = grammar ? GRAMMARS[grammar].type : (base as FieldType);
  return { type, name, grammar, mayBeEmpty, takesCollection };
}

/** Follows `keys` from `start`. `types` has the fields of each type's name. */
export function walk(
  start: Fields | undefined,
  keys: readonly string[],
  types: Readonly<Record<string, Fields>> = {},
): Found {
  let [fields, name] = [start, ''];
  for (let index = 0; fields !== undefined; index++) {
    if (typeof fields === 'string') fields = own(types, fields) ?? fields;
    if (fields === 'any') return 'any';
    const key = keys[index];
    if (typeof fields === 'string')
      return key === undefined ? scalarField(fields, name, false) : undefined;
    if (key === undefined)
      return typeof fields['.'] === 'string' ? scalarField(fields['.'], name, true) : 'collection';
    const exact = key === '*' ? undefined : own(fields, key);
    if (exact !== undefined && key !== '-') name = key;
    fields = exact ?? (key === '-' ? undefined : fields['*']);
  }
  return undefined;
}

export const asField = (found: Found): Field | undefined =>
  typeof found === 'object' ? found : undefined;

/** A scalar field of some written rows. Below `**`, the longest match wins: `labels.port` is a label. */
export function inRows(rows: Fields, keys: readonly string[]): Field | undefined {
  const field = keys.length < DEEPEST_FIELD ? asField(walk(rows, keys)) : undefined;
  const anywhere = typeof rows === 'string' ? undefined : rows['**'];
  if (field || typeof anywhere !== 'object') return field;
  for (let from = Math.max(0, keys.length - DEEPEST_ANYWHERE); from < keys.length; from++) {
    if (!Object.hasOwn(anywhere, keys[from] ?? '')) continue;
    const below = asField(walk(anywhere, keys.slice(from)));
    if (below) return below;
  }
  return undefined;
}
