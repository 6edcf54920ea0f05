import type { Fields } from './fields.js';
import { KUSTOMIZATION, KUSTOMIZE_PARTS } from './kustomization.js';

// The rows that no schema gives: grammars, inner languages, and fields that are known by their keys.

/** What tells the kinds of document apart. */
export interface DocumentKind {
  apiVersion?: string | undefined;
  kind?: string | undefined;
  /** It has `containerDefinitions` at its top, as an ECS task definition does. */
  isTaskDefinition: boolean;
  /** The file's names, in lower case and without suffixes such as `.tmpl`. */
  stems: readonly string[];
  /** The name of its format, such as `compose`. */
  format: string;
}

const STRINGS = { '*': 'string' };
const LABELS = { '*': 'label-value?' };

/** For every resource in YAML, where no generated table has the field. */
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
  Service: { spec: { selector: LABELS } },
};

const named = (name: string): Fields => ({ metadata: { name, namespace: 'dns-label?' } });

const RESOURCE_LABELS = {
  '**': {
    labels: LABELS,
    matchLabels: LABELS,
    nodeSelector: LABELS,
    // Prometheus' own labels take any text.
    groups: { '-': { labels: STRINGS } },
    rules: { '-': { labels: STRINGS } },
    staticConfig: { labels: STRINGS },
    staticConfigs: { '-': { labels: STRINGS } },
  },
};

const ARGO_CD = {
  '**': {
    // The schema leaves out the elements of a list generator.
    targetRevision: 'string',
    helm: { parameters: { '-': { value: 'string' } }, values: 'yaml-document' },
    kustomize: KUSTOMIZE_PARTS,
  },
};

const FLUX = { spec: KUSTOMIZE_PARTS, '**': { kustomize: KUSTOMIZE_PARTS } };

const GATEWAY_API = {
  spec: { hostnames: { '-': 'host' }, listeners: { '-': { hostname: 'host' } } },
};

/** The name of a revision, which Cloud Run's users often make of a branch or a hash. */
const KNATIVE = { spec: { template: { metadata: { name: 'dns-label?' } } } };

const CHART = { version: 'string', appVersion: 'string' };

const CONTAINERS = {
  '-': {
    name: 'dns-label',
    // In Helm's values it may be a mapping.
    image: { '.': 'image' },
    command: { '-': 'string' },
    args: { '-': 'string' },
    env: {
      '-': { name: 'string', value: 'string', valueFrom: { secretKeyRef: { key: 'string' } } },
    },
  },
};

const IN_ANY_DOCUMENT = {
  '**': {
    containers: CONTAINERS,
    initContainers: CONTAINERS,
    ephemeralContainers: CONTAINERS,
    containerDefinitions: { '-': { image: { '.': 'image' } } },
  },
};

/** Argo Workflows and Tekton have containers under other keys. */
const WORKFLOW = {
  '**': {
    container: { image: 'image' },
    script: { image: 'image' },
    sidecars: { '-': { image: 'image' } },
    steps: { '-': { image: 'image' } },
  },
};

const OTHER_ENV = { '**': { env: { '-': { value: 'maybe-string' } } } };

/** Helm's values. `image` stands for any key that ends so, and the letter case does not matter. */
export const HELM_IMAGE: Fields = {
  '**': {
    image: { repository: { '.': 'image-name?' }, tag: { '.': 'image-tag?' } },
    imagetag: { '.': 'image-tag?' },
  },
};

/** Of JSON files, only one with such a name is taken for Helm's values. */
export const isNamedValues = (stems: readonly string[]): boolean =>
  stems.some((stem) => /\bvalues\b/.test(stem));

/** A Kubernetes resource has `apiVersion` and `kind`. Under `escape: kubernetes`, any document is one. */
export const isResource = ({ apiVersion, kind, format }: DocumentKind): boolean =>
  format === 'kubernetes' || (apiVersion !== undefined && kind !== undefined);

type Test = (document: DocumentKind) => boolean;

/** Tests `apiVersion` and `kind`, with a space between them. */
const is =
  (pattern: RegExp): Test =>
  ({ apiVersion = '', kind = '' }) =>
    pattern.test(`${apiVersion} ${kind}`);

const isCalled = ({ stems }: DocumentKind, name: RegExp): boolean =>
  stems.some((stem) => name.test(stem));

const isKustomization: Test = (document) =>
  document.apiVersion === undefined
    ? document.kind === 'Kustomization' || isCalled(document, /^kustomization(?:\.ya?ml)?$/)
    : document.apiVersion.startsWith('kustomize.config.k8s.io/');

const ROWS: [applies: Test, rows: Fields][] = [
  [isKustomization, KUSTOMIZATION],
  [is(/^argoproj\.io\/\S* Application(?:Set)?$/), ARGO_CD],
  [is(/^\w+\.toolkit\.fluxcd\.io\//), FLUX],
  [is(/^gateway\.networking\.k8s\.io\//), GATEWAY_API],
  [is(/^serving\.knative\.dev\//), KNATIVE],
  [is(/^(?:argoproj\.io\/\S* \w*Workflow|tekton\.dev\/)/), WORKFLOW],
  [(document) => isCalled(document, /^chart\.ya?ml$/), CHART],

  // These look like resources, but no cluster reads them. Skaffold's labels are an image's.
  [is(/^skaffold\//), { '**': { labels: STRINGS } }],
  [is(/^(?:eksctl\.io|backstage\.io|skaffold|[\w.]*config\.k8s\.io)\//), named('string')],
  [is(/^(?:rbac\.authorization\.k8s\.io|certificates\.k8s\.io|policy)\//), named('path-segment')],
  [is(/^(?:v1 Namespace|apps\/\S* StatefulSet)$/), named('dns-label')],
  [is(/^(?:v1|serving\.knative\.dev\/\S*) Service$/), named('service-name')],
  [is(/^batch\/\S* Job$/), named('job-name')],
  [is(/^batch\/\S* CronJob$/), named('cron-job-name')],
  [isResource, named('dns-subdomain')],

  [isResource, RESOURCE_LABELS],
  [() => true, IN_ANY_DOCUMENT],
  [(document) => isResource(document) && document.format !== 'json', BY_KEY_NAME],
  [() => true, OTHER_ENV],
];

/** The rows that hold for a document. The first that has a field decides. */
export const rowsFor = (document: DocumentKind): Fields[] =>
  ROWS.filter(([applies]) => applies(document)).map(([, rows]) => rows);
