// The fields of the documents that Kubernetes' own description does not cover.

/**
 * The form of every table: a field's type, the name of a type in the generated table, or fields by
 * their keys. The key `-` is a list's items, `*` any other key, and `**` any number of keys.
 */
export type Fields = string | { readonly [key: string]: Fields };

/** What tells the kinds of document apart. */
export interface DocumentKind {
  apiVersion?: string | undefined;
  kind?: string | undefined;
  /** The file's names, in lower case and without suffixes such as `.tmpl`. */
  stems: readonly string[];
  /** The name of its format, such as `compose`. */
  format: string;
}

const STRINGS = { '*': 'string' };

/** For every resource, where the generated table does not have the field. */
export const BY_KEY_NAME: Fields = {
  '**': {
    metadata: { name: 'string', namespace: 'string' },
    labels: STRINGS,
    annotations: STRINGS,
    matchLabels: STRINGS,
    nodeSelector: STRINGS,
    command: { '-': 'string' },
    args: { '-': 'string' },
    env: { '-': { value: 'string' } },
    replicas: 'maybe-integer',
    containerPort: 'maybe-integer',
    port: 'maybe-integer',
    targetPort: 'maybe-integer',
    nodePort: 'maybe-integer',
  },
};

/** By `kind` alone, so they also hold for a resource inside another. */
export const BY_KIND: Readonly<Record<string, Fields>> = {
  ConfigMap: { data: STRINGS, stringData: STRINGS },
  Secret: { data: STRINGS, stringData: STRINGS },
  Service: { spec: { selector: STRINGS } },
};

const KUSTOMIZATION = {
  images: { '-': { newTag: 'string' } },
  namespace: 'string',
  namePrefix: 'string',
  nameSuffix: 'string',
  commonLabels: STRINGS,
  commonAnnotations: STRINGS,
  labels: { '-': { pairs: STRINGS } },
};

const ARGO_CD = {
  '**': {
    targetRevision: 'string',
    helm: { parameters: { '-': { value: 'string' } }, values: 'yaml-document' },
    kustomize: KUSTOMIZATION,
  },
};

const FLUX = {
  spec: {
    ...KUSTOMIZATION,
    targetNamespace: 'string',
    ref: { tag: 'string', branch: 'string', commit: 'string' },
    chart: { spec: { version: 'string' } },
    postBuild: { substitute: STRINGS },
  },
};

const CHART = { version: 'string', appVersion: 'string' };

const COMPOSE = { services: { '*': { image: 'string', restart: 'string' } } };

/** A Kubernetes resource has `apiVersion` and `kind`. Under `escape: kubernetes`, any document is one. */
export const isResource = ({ apiVersion, kind, format }: DocumentKind): boolean =>
  format === 'kubernetes' || (apiVersion !== undefined && kind !== undefined);

const isCalled = ({ stems }: DocumentKind, name: RegExp): boolean =>
  stems.some((stem) => name.test(stem));

const TABLES: [applies: (document: DocumentKind) => boolean, rows: Fields][] = [
  [
    (document) =>
      document.apiVersion === undefined
        ? document.kind === 'Kustomization' || isCalled(document, /^kustomization(?:\.ya?ml)?$/)
        : document.apiVersion.startsWith('kustomize.config.k8s.io/'),
    KUSTOMIZATION,
  ],
  [
    ({ apiVersion, kind = '' }) =>
      !!apiVersion?.startsWith('argoproj.io/') && /^Application(?:Set)?$/.test(kind),
    ARGO_CD,
  ],
  [({ apiVersion }) => !!apiVersion?.includes('.toolkit.fluxcd.io/'), FLUX],
  [(document) => isCalled(document, /^chart\.ya?ml$/), CHART],
  [({ format }) => format === 'compose', COMPOSE],
  [isResource, BY_KEY_NAME],
];

export const ALL_ROWS: readonly Fields[] = [BY_KIND, ...TABLES.map(([, rows]) => rows)];

/** The rows that hold for a document. The first that has a field decides. */
export const rowsFor = (document: DocumentKind): Fields[] =>
  TABLES.filter(([applies]) => applies(document)).map(([, fields]) => fields);
