import { type Table, type TableName, table } from '../../parsers/tables.js';
import {
  DEEPEST_FIELD,
  type Field,
  type Fields,
  type Found,
  asField,
  inRows,
  own,
  walk,
} from './fields.js';
import {
  BY_KEY_NAME,
  BY_KIND,
  type DocumentKind,
  HELM_IMAGE,
  isNamedValues,
  rowsFor,
} from './other-kinds.js';

export type { FieldType } from './fields.js';

// Finds a document's fields: in its generated table, and in the written rows.

/** The API groups that each table may have. No other document loads it. */
const GROUPS: [TableName, RegExp][] = [
  [
    'kubernetes',
    /^(?:v1$|(?:apps|batch|autoscaling|policy|extensions|\w+(?:\.authorization|\.apiserver)?\.k8s\.io)\/)/,
  ],
  [
    'custom-resources',
    /^[\w.]*\b(?:(?:argoproj|cert-manager|cnpg|external-secrets|fluxcd|istio|traefik)\.io|keda\.sh|knative\.dev|gateway\.networking\.k8s\.io|monitoring\.coreos\.com|traefik\.containo\.us)\//,
  ],
];

/** The groups that took over the kinds of an old one. */
const LATER_GROUPS: Record<string, string[]> = {
  'extensions/': ['apps/', 'networking.k8s.io/'],
  'traefik.containo.us/': ['traefik.io/'],
};

/** A version that the table does not have takes the fields of another. */
function typeOfKind({ kinds }: Table, apiVersion: string, kind: string): string | undefined {
  const group = apiVersion.slice(0, apiVersion.indexOf('/') + 1);
  const groups = own(LATER_GROUPS, group) ?? (group ? [group] : []);
  const isOtherVersion = (key: string): boolean =>
    key.endsWith(` ${kind}`) && groups.some((name) => key.startsWith(name));
  return (
    own(kinds, `${apiVersion} ${kind}`) ??
    own(kinds, Object.keys(kinds).findLast(isOtherVersion) ?? '')
  );
}

interface Schema {
  name: TableName;
  types: Readonly<Record<string, Fields>>;
  /** The name of the document's own type. */
  root: string;
}

function schemaOf(document: DocumentKind): Schema | undefined {
  const { apiVersion = '', kind, format, isTaskDefinition } = document;
  const from = (
    name: TableName,
    find: (loaded: Table) => string | undefined,
  ): Schema | undefined => {
    const loaded = table(name);
    const root = find(loaded);
    return root ? { name, root, types: loaded.types as Schema['types'] } : undefined;
  };
  if (format === 'compose') return from('compose', ({ kinds }) => kinds.Compose);
  if (isTaskDefinition) return from('ecs', ({ kinds }) => kinds.TaskDefinition);
  const name = GROUPS.find(([, groups]) => groups.test(apiVersion))?.[0];
  return name && kind ? from(name, (loaded) => typeOfKind(loaded, apiVersion, kind)) : undefined;
}

/** A field that every Kubernetes resource is taken to have, wherever its key stands. */
export const fieldByKeyName = (keys: readonly string[]): Field | undefined =>
  inRows(BY_KEY_NAME, keys);

/** A field of a ConfigMap, a Secret or a Service, at some keys below its mapping. */
export function fieldByKind(kind: string, keys: readonly string[]): Field | undefined {
  const rows = own(BY_KIND, kind);
  return rows === undefined ? undefined : inRows(rows, keys);
}

function helmImageField(keys: readonly string[]): Field | undefined {
  const [parent = '', key = ''] = [keys.at(-2), keys.at(-1)];
  return inRows(HELM_IMAGE, [/image$/i.test(parent) ? 'image' : '', key.toLowerCase()]);
}

const isText = ({ type }: Field): boolean => type === 'string' || type === 'yaml-document';

/** The fields of one document, by their keys. A list's item is the key `-`. */
export class DocumentFields {
  private readonly schema: Schema | undefined;
  private readonly rows: Fields[];

  constructor(private readonly document: DocumentKind) {
    this.schema = schemaOf(document);
    this.rows = rowsFor(document);
  }

  /** It is one of Kubernetes' own kinds. */
  get isBuiltIn(): boolean {
    return this.schema?.name === 'kubernetes';
  }

  /** What the document's generated table has at some keys. Without a table, that is `any`. */
  inSchema(keys: readonly string[]): Found {
    const { schema } = this;
    return schema && keys.length < DEEPEST_FIELD ? walk(schema.root, keys, schema.types) : 'any';
  }

  /**
   * A scalar field. The generated table decides, but a written row may say more of a plain string.
   * `nearest` is a written field that comes before the document's own rows.
   */
  at(keys: readonly string[], nearest?: Field): Field | undefined {
    const found = this.inSchema(keys);
    if (found === 'collection') return undefined;
    const generated = asField(found);
    if (generated && (generated.type !== 'string' || generated.grammar)) return generated;
    const written = nearest ?? this.written(keys);
    if (!generated) return written;
    const saysMore = written && isText(written);
    return saysMore ? { ...written, takesCollection: generated.takesCollection } : generated;
  }

  private written(keys: readonly string[]): Field | undefined {
    for (const rows of this.rows) {
      const field = inRows(rows, keys);
      if (field) return field;
    }
    const { format, stems } = this.document;
    return format !== 'json' || isNamedValues(stems) ? helmImageField(keys) : undefined;
  }
}
