import type { Fields } from './fields.js';

// The fields of a Kustomization. kustomize publishes no schema, so a test gives each row to kustomize.

const STRINGS = { '-': 'string' };
const STRING_MAP = { '*': 'string' };
const LABELS = { '*': 'label-value?' };

/** Fields that are all strings. */
const strings = (keys: string): Record<string, Fields> =>
  Object.fromEntries(keys.split(' ').map((key) => [key, 'string']));

const RESOURCE = strings('group version kind name namespace');
const SELECTOR = { ...RESOURCE, ...strings('labelSelector annotationSelector') };
const PATCHES = { '-': { path: 'string', patch: 'yaml-document', target: SELECTOR } };
const IMAGES = {
  '-': {
    name: 'image',
    newName: 'image-name?',
    newTag: 'image-tag?',
    digest: 'image-digest?',
    tagSuffix: 'string',
  },
};
const GENERATOR_OPTIONS = { labels: LABELS, annotations: STRING_MAP };
const GENERATOR = {
  ...strings('name namespace behavior env'),
  literals: STRINGS,
  files: STRINGS,
  envs: STRINGS,
  options: GENERATOR_OPTIONS,
};
const FIELD_OPTIONS = { delimiter: 'string', index: 'long' };

/** What Flux and Argo CD take over from a Kustomization, for where their schemas say less or nothing. */
export const KUSTOMIZE_PARTS = {
  ...strings('namespace namePrefix nameSuffix'),
  images: IMAGES,
  patches: PATCHES,
  commonLabels: LABELS,
  commonAnnotations: STRING_MAP,
};

export const KUSTOMIZATION: Fields = {
  ...KUSTOMIZE_PARTS,
  metadata: { ...strings('name namespace'), labels: STRING_MAP, annotations: STRING_MAP },
  resources: STRINGS,
  bases: STRINGS,
  components: STRINGS,
  crds: STRINGS,
  configurations: STRINGS,
  generators: STRINGS,
  transformers: STRINGS,
  validators: STRINGS,
  buildMetadata: STRINGS,
  openapi: STRING_MAP,
  labels: { '-': { pairs: LABELS, fields: { '-': strings('group version kind path') } } },
  imageTags: IMAGES,
  replicas: { '-': { name: 'string', count: 'long' } },
  patchesStrategicMerge: STRINGS,
  patchesJson6902: PATCHES,
  configMapGenerator: { '-': GENERATOR },
  secretGenerator: { '-': { ...GENERATOR, type: 'string' } },
  generatorOptions: GENERATOR_OPTIONS,
  replacements: {
    '-': {
      ...strings('path sourceValue'),
      source: { ...RESOURCE, fieldPath: 'string', options: FIELD_OPTIONS },
      targets: {
        '-': {
          select: SELECTOR,
          reject: { '-': SELECTOR },
          fieldPaths: STRINGS,
          options: FIELD_OPTIONS,
        },
      },
    },
  },
  vars: {
    '-': {
      name: 'string',
      objref: { ...RESOURCE, apiVersion: 'string' },
      fieldref: strings('fieldPath fieldpath'),
    },
  },
  helmGlobals: strings('chartHome configHome'),
  helmCharts: {
    '-': {
      ...strings('name version repo releaseName namespace nameTemplate kubeVersion'),
      ...strings('valuesFile valuesMerge'),
      additionalValuesFiles: STRINGS,
      apiVersions: STRINGS,
    },
  },
  sortOptions: { order: 'string', legacySortOptions: { orderFirst: STRINGS, orderLast: STRINGS } },
};
