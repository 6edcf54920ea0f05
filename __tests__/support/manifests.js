import fc from 'fast-check';
import { awkwardValue, textOf } from './properties.js';

/** Words and numbers, which the shortcuts are for, and sometimes any text. */
export const anyValue = fc.oneof(
  fc.constantFrom(
    'web',
    'v1.4.2',
    'a/b',
    'https://a.test/x',
    '3',
    '0644',
    '1.10',
    'yes',
    'null',
    'true',
    '1Gi',
    '',
    'dG9rZW4=',
    '["a"]',
    '{"a": 1}',
    'a b',
    'p@ss',
    '2030-01-31',
  ),
  textOf([...'ae0189_.-x'], 4),
  awkwardValue,
);

const SCALARS = [
  '${V}',
  '${V}',
  '${V}',
  '${W}',
  '"${V}"',
  "'${V}'",
  '${V}${W}',
  'a-${V}',
  '1.${V}',
  '${V}:${W}',
  '${U:-3}',
  '${U:-word}',
  '${U:-}',
  '${U:-${V}}',
  '&b ${V}',
  '!!str ${V}',
  '${V} # ${W}',
  '[${V}, ${W}]',
  '{a: ${V}}',
  '${V|trim}',
  '${V|string}',
  '${V|base64}',
  'redis://a:${V}@db',
  `'{"a": "\${V}", "b": \${W}}'`,
  '|\n§{"a": ${V}}',
  '>-\n§echo ${V}',
  '\n§${V}',
  'plain',
  '[sh, -c]',
  '|\n§a\n\n§  ${V}\n',
];

/** A file, the start of its text, and paths in it. `-` is a list's item. */
const DOCUMENTS = [
  [
    'app.yaml',
    'apiVersion: apps/v1\nkind: Deployment',
    'metadata.name metadata.labels.build metadata.labels.${W} spec.replicas spec.paused spec.other spec.template.spec.containers.-.command spec.template.spec.containers.-.args.- spec.template.spec.containers.-.env.-.name spec.template.spec.containers.-.image spec.template.spec.containers.-.ports.-.containerPort spec.template.spec.containers.-.livenessProbe.httpGet.port metadata.annotations.replicas spec.template.spec.containers.-.env.-.value spec.template.spec.containers.-.resources.limits.cpu spec.template.spec.securityContext.supplementalGroups.-',
  ],
  [
    'app.yaml',
    'apiVersion: v1\nkind: Secret',
    'data.a stringData.a stringData.app/json stringData.run/sh immutable metadata.name',
  ],
  [
    'stdin',
    'apiVersion: v1\nkind: Service',
    'spec.ports.-.port spec.ports.-.targetPort spec.selector.app metadata.name',
  ],
  [
    'app.yaml',
    'apiVersion: argoproj.io/v1alpha1\nkind: Application',
    'spec.source.targetRevision spec.source.helm.values spec.port metadata.labels.a',
  ],
  ['kustomization.yaml', '# Production', 'namespace images.-.newTag images.-.name commonLabels.a'],
  ['values.yaml', '# Production', 'image.tag imageTag replicas hosts.- config'],
  [
    'compose.yaml',
    'name: shop',
    'services.a.image services.a.command services.a.environment.A services.a.labels.- services.a.restart',
  ],
];

/** The lines of some paths, of which each shares its first keys with the one before. */
function linesOf(entries) {
  let before = [];
  return entries.flatMap(([path, scalar]) => {
    const keys = path.split('.').map((key) => key.replace('/', '.'));
    const shared = keys.findIndex((key, index) => key !== before[index] || key === '-');
    before = keys;
    return keys.slice(shared).map((key, index) => {
      const margin = '  '.repeat(shared + index);
      const value =
        shared + index === keys.length - 1 ? ` ${scalar.replace('§', `${margin}  `)}` : '';
      return `${margin}${key === '-' ? key : `${key}:`}${value}`;
    });
  });
}

/** As generated, with each item's first key beside its dash, and with lists at their key's column. */
const LAYOUTS = [
  (text) => text,
  (text) => text.replace(/-\n +(?=\w+:)/g, '- '),
  (text) =>
    text
      .replace(/-\n +(?=\w+:)/g, '- ')
      .replace(/^ {2}( *)- .*\n(?:\1 {3}.*\n)*/gm, (item) => item.replace(/^ {2}/gm, '')),
  (text) => text.replace(/:\n/g, ': # note\n\n').replaceAll('\n', '\r\n'),
];

export const anyManifest = fc.constantFrom(...DOCUMENTS).chain(([file, start, paths]) =>
  fc
    .tuple(
      fc.subarray(paths.split(' '), { minLength: 1, maxLength: 3 }),
      fc.array(fc.oneof(fc.constant('${V}'), fc.constantFrom(...SCALARS)), {
        minLength: 3,
        maxLength: 3,
      }),
      fc.constantFrom(...LAYOUTS),
    )
    .map(([some, scalars, layout]) => {
      const lines = linesOf(some.sort().map((path, index) => [path, scalars[index]]));
      return { file, text: layout([start, ...lines, ''].join('\n')) };
    }),
);
