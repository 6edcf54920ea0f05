import { execFileSync } from 'node:child_process';
import { parse } from 'yaml';
import { fill } from '../support/engine.js';
import { describeIf, hasProgram } from '../support/project.js';

const withSecret = (file, template, PW) => fill(template, { PW }, { file, secrets: ['PW'] });

describe('a manifest in JSON', () => {
  const render = (apiVersion, kind, rest, V) =>
    fill(
      `{\n\t"apiVersion": "${apiVersion}",\n\t"kind": "${kind}",\n\t${rest}\n}`,
      { V },
      { file: 'a.json' },
    );

  test.each(['3', 'web', 'true'])('has %s as a string in a string field', (V) => {
    const { text, codes } = render('v1', 'Pod', '"metadata":{"name":${V}, "uid": ${U:-7}}', V);
    expect([JSON.parse(text).metadata, codes]).toEqual([{ name: V, uid: '7' }, []]);
  });

  test.each([
    ['apps/v1', 'Deployment', '"spec": {"replicas": "${V}"}', ['wrong-type']],
    ['apps/v1', 'Deployment', '"spec": {"replicas": ${V}}', []],
    ['v1', 'Secret', '"data": {"a": "${V}"}', ['not-base64']],
    ['v1', 'Config', '"args": [${V}]', []],
  ])('of %s %s, with %s, draws %j', (apiVersion, kind, rest, expected) => {
    const { text, codes } = render(apiVersion, kind, rest, '3');
    expect(codes).toEqual(expected);
    expect(text).toContain(rest.replace('${V}', '3'));
  });
});

describe("an unquoted secret in Argo CD's values", () => {
  const template =
    'apiVersion: argoproj.io/v1alpha1\nkind: Application\nspec:\n  source:\n    helm:\n      values: |\n        password: ${PW}\n';
  const valuesOf = (text) => parse(parse(text).spec.source.helm.values);

  test.each(['reef: lamp', 'reef #7', '*reef', '!reef', '"reef', '@reef', 'reef\nlamp'])(
    'is quoted for %j',
    (PW) => {
      const { text, codes } = withSecret('a.yaml', template, PW);
      expect([valuesOf(text), codes]).toEqual([{ password: PW }, []]);
    },
  );

  test('stays, with a notice, if it has quotes of its own', () => {
    const { text, codes } = withSecret('a.yaml', template, "'reef: lamp'");
    expect([valuesOf(text), codes]).toEqual([{ password: 'reef: lamp' }, ['ambiguous-value']]);
  });
});

describeIf(hasProgram('sh', ['-c', 'echo ok'], /ok/), 'sh', 'the script after sh -c', () => {
  const PW = `re'ef"$(la\\mp) \`7\``;

  test.each([
    `command: ["sh", "-c", "printf %s '\${PW}'"]`,
    `command: [/bin/sh, -ec]\n      args:\n        - |\n          printf %s "\${PW}"`,
    `args: ['printf %s "\${PW}"']\n      command: [sh, -c]`,
  ])('prints the secret that was given, in %j', (lines) => {
    const template = `apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ${lines}\n`;
    const { text, codes } = withSecret('a.yaml', template, PW);
    const [{ command, args = [] }] = parse(text).spec.containers;
    const [shell, ...words] = [...command, ...args];
    expect([execFileSync(shell, words, { encoding: 'utf8' }), codes]).toEqual([PW, []]);
  });
});

const resource = (head, rest) => `apiVersion: ${head.replace(' ', '\nkind: ')}\n${rest}`;
const pod = (container) => resource('v1 Pod', `spec: {containers: [{${container}}]}`);
const BRANCH = 'feature/ABC-12_x';

/** Each notice's code, and the reference that it offers. */
function offersOf(file, template, variables, options) {
  const { codes, notices, warnings } = fill(template, variables, { file, ...options });
  expect([warnings, notices.filter((message) => message.includes(BRANCH))]).toEqual([[], []]);
  return codes.map((code, index) =>
    [code, /write (\S+)\./.exec(notices[index])?.[1]].join(' ').trim(),
  );
}

describe('a branch', () => {
  const [NAME, IMAGE] = ['invalid-name ${V|slug}', 'invalid-image ${V|slug}'];
  const item = '{"apiVersion": "v1", "kind": "Service", "metadata": {"name": "${V}"}}';

  test.each([
    ['a.json', item, NAME],
    ['a.json', `{"items": [${item}], "apiVersion": "v1", "kind": "List"}`, NAME],
    ['a.yaml', resource('v1 ServiceList', `items: [${item}]`), NAME],
    ['a.yaml', resource('example.com/v1 Shop', "metadata: {namespace: 'shop-${V}'}"), NAME],
    [
      'a.yaml',
      resource('gateway.networking.k8s.io/v1 HTTPRoute', 'spec: {hostnames: ["${V}.a.test"]}'),
      NAME,
    ],
    [
      'a.yaml',
      resource('serving.knative.dev/v1 Service', 'spec: {template: {metadata: {name: a-${V}}}}'),
      NAME,
    ],
    ['a.yaml', 'initContainers:\n  - image: >-\n      a:${V}', IMAGE],
    ['kustomization.yaml', 'images: [{name: a, newTag: ${V}}]', IMAGE],
    ['values.yaml', 'web: {image: {tag: ${V}}}', IMAGE],
    ['values.json', '{"image": {"tag": "${V}"}}', IMAGE],
    ['a.json', '{"containerDefinitions": [{"image": "a:${V}"}]}', IMAGE],
    ['a.json', '{"taskDefinition": {"containerDefinitions": [{"image": "a:${V}"}]}}', IMAGE],
  ])('draws a notice in %s: %j', (file, template, offer) => {
    for (const options of [{}, { secrets: ['V'] }])
      expect(offersOf(file, template, { V: BRANCH }, options)).toEqual([offer]);
    expect(offersOf(file, template.replace('${V}', '${V|slug}'), { V: BRANCH })).toEqual([]);
  });

  test.each([
    ['spec.containers[0].image=a:${V}', IMAGE],
    ['+metadata.labels.branch=${V}', NAME],
    ['spec.containers[0].name=Shop', 'invalid-name'],
  ])('draws a notice through set: %s', (set, offer) => {
    expect(offersOf('a.yaml', pod('name: a, image: a'), { V: BRANCH }, { set })).toEqual([offer]);
  });

  test.each([
    ['a.json', '{"image": {"tag": "${V}"}}'],
    ['a.yaml', resource('v1 Pod', 'metadata: {name: Shop, annotations: {branch: ${V}}}')],
    ['a.yaml', resource('backstage.io/v1alpha1 Component', 'metadata: {name: ${V}}')],
    ['a.yaml', resource('skaffold/v4 Config', 'build: {artifacts: [{ko: {labels: {a: ${V}}}}]}')],
    [
      'a.yaml',
      resource(
        'monitoring.coreos.com/v1 PrometheusRule',
        'spec: {groups: [{rules: [{labels: {a: ${V}}}]}]}',
      ),
    ],
  ])('draws none in %s: %j', (file, template) => {
    expect(offersOf(file, template, { V: BRANCH })).toEqual([]);
  });
});

describe('an image', () => {
  const offers = (image, V) => offersOf('a.yaml', pod(`image: "${image}"`), { V, T: BRANCH });

  test.each([
    ['ghcr.io/${V}:${T}', 'Acme/Shop', ['invalid-image ${V|lower}', 'invalid-image ${T|slug}']],
    ['a:${V}', ' v1', ['invalid-image ${V|trim}']],
    ['${V}', 'Acme/shop:v1', ['invalid-image ${V|lower}']],
    // A filter would make another image of these.
    ['${V}', 'Acme/shop:V1', ['invalid-image']],
    ['${V}', 'shop:fix/cart', ['invalid-image']],
    ['ghcr.io/Acme/shop:${V}', 'v1', ['invalid-image']],
  ])('%s with %j draws %j', (image, V, expected) => expect(offers(image, V)).toEqual(expected));

  test.each(
    '$$(TAG) $tag {{.tag}} {tag} ((tag)) %tag% @project.version@ <tag> #{tag}# v1/IMAGE_NAME'.split(
      ' ',
    ),
  )('is not checked while it holds %s', (placeholder) => {
    expect(offers(`\${V}:${placeholder}`, 'acme/shop')).toEqual([]);
  });

  test('is not checked if the value is a placeholder', () => {
    expect(offers('shop:${V}', '${LATER}')).toEqual([]);
  });

  test('may bring its own quotes into JSON', () => {
    const offersFor = (V) => offersOf('a.json', '{"containers": [{"image": ${V}}]}', { V });
    expect(['"a/b"', '"a/B"'].map(offersFor)).toEqual([[], ['invalid-image ${V|lower}']]);
  });

  test.each([
    ['containers:\n  - image: ${V}', '{"repository": "shop"}'],
    ['image:\n  repository: ${V}', 'acme/shop@sha256'],
  ])("in Helm's values, %j takes %s as it is", (template, V) => {
    const text = template.replace('${V}', V);
    expect(fill(template, { V }, { file: 'values.yaml' })).toMatchObject({ text, codes: [] });
  });
});

test('a name that is too long even as a slug is told to be cut', () => {
  const template = resource('v1 Namespace', 'metadata: {name: shop-${V|slug}}');
  const { notices } = fill(template, { V: 'a'.repeat(70) }, { file: 'a.yaml' });
  expect(notices).toEqual([expect.stringMatching(/is too long.*:0:40\|slug/)]);
});

// `«` and `»` mark the references that must come out as strings.
test.each([
  [
    'argoproj.io/v1alpha1 Rollout',
    'spec: {strategy: {canary: {stableService: «${N}», steps: [{setWeight: ${PW}}]}}}',
  ],
  [
    'argoproj.io/v1alpha1 ApplicationSet',
    'spec: {generators: [{list: {elements: [{kustomize: {namespace: «${N}»}}]}}]}',
  ],
  ['cert-manager.io/v1 Certificate', 'spec: {commonName: «${N}», privateKey: {size: ${PW}}}'],
  ['external-secrets.io/v1 ExternalSecret', 'spec: {data: [{remoteRef: {version: «${N}»}}]}'],
  [
    'gateway.networking.k8s.io/v1 HTTPRoute',
    'spec: {rules: [{backendRefs: [{name: «${N}», weight: ${PW}}]}]}',
  ],
  [
    'keda.sh/v1alpha1 ScaledObject',
    'spec: {maxReplicaCount: ${PW}, triggers: [{metadata: {threshold: «${N}»}}]}',
  ],
  [
    'monitoring.coreos.com/v1 ServiceMonitor',
    'spec: {endpoints: [{port: «${N}», targetPort: ${PW}}]}',
  ],
  [
    'networking.istio.io/v1 VirtualService',
    'spec: {http: [{route: [{destination: {subset: «${N}»}, weight: ${PW}}]}]}',
  ],
  [
    'postgresql.cnpg.io/v1 Cluster',
    'spec: {instances: ${PW}, postgresql: {parameters: {max_connections: «${N}»}}}',
  ],
  ['serving.knative.dev/v1 Service', 'spec: {traffic: [{tag: «${N}», percent: ${PW}}]}'],
  ['source.toolkit.fluxcd.io/v1 OCIRepository', 'spec: {ref: {semver: «${N}»}}'],
  [
    'traefik.io/v1alpha1 IngressRoute',
    'spec: {routes: [{priority: ${PW}, services: [{name: «${N}»}]}]}',
  ],
  [
    'run.googleapis.com/v1 Job',
    'spec: {containers: [{env: [{valueFrom: {secretKeyRef: {key: «${N}»}}}]}]}',
  ],
])('%s has its types: %s', (head, marked) => {
  const variables = { N: '20', PW: '4417' };
  const { text } = fill(resource(head, marked.replace(/[«»]/g, '"')), variables, {
    escape: 'none',
  });
  const template = resource(head, marked.replace(/[«»]/g, ''));
  const options = {
    file: 'a.yaml',
    allow: ['N'],
    secrets: marked.includes('PW') ? ['PW'] : undefined,
  };
  expect(fill(template, variables, options)).toMatchObject({ text, codes: [] });
});

test.each([
  ['a.yaml', resource('keda.sh/v1alpha1 ScaledObject', 'spec: {maxReplicaCount: "${N}"}')],
  ['kustomization.yaml', 'replicas: [{count: "${N}"}]'],
  ['a.json', '{"containerDefinitions": [{"memory": "${N}"}]}'],
])(
  "a number in quotes outside Kubernetes' own kinds draws only a notice, in %s: %j",
  (file, template) => {
    expect(offersOf(file, template, { N: '80' })).toEqual(['wrong-type']);
  },
);

test("a custom resource's port that takes a number or a name draws a notice in quotes", () => {
  const template = resource(
    'traefik.io/v1alpha1 IngressRoute',
    'spec: {routes: [{services: [{port: "${V}"}]}]}',
  );
  const offers = ['80', 'http'].map((V) => offersOf('a.yaml', template, { V }));
  expect(offers).toEqual([['invalid-port'], []]);
});
