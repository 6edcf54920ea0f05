import { parse } from 'yaml';
import { OFFLINE } from '../support/act.js';
import { fill } from '../support/engine.js';
import { ROOT, describeIf, folderWith, hasProgram, read } from '../support/project.js';
import { runs } from '../support/properties.js';
import { execute } from '../support/runner.js';

// A real kube-apiserver judges the names, labels, hosts and ports that envfill has filled.

const container = (more = '') => `containers: [{name: a, image: a, ${more}}]`;
const pods = (more = '') =>
  `template: {metadata: {labels: {a: a}}, spec: {${container()}, ${more}}}`;
const WORKLOAD = `spec: {selector: {matchLabels: {a: a}}, ${pods()}}`;
const JOB = `spec: {${pods('restartPolicy: Never')}}`;
const BACKEND = 'defaultBackend: {service: {name: a, port: {number: 80}}}';
const ROLE_REF = 'roleRef: {apiGroup: rbac.authorization.k8s.io, kind: ClusterRole, name: a}';
const [RBAC, NETWORKING] = ['rbac.authorization.k8s.io/v1', 'networking.k8s.io/v1'];

/** Each kind's `apiVersion`, and the least that it needs beside `metadata`. */
const KINDS = {
  ClusterRole: [RBAC, ''],
  ConfigMap: ['v1', ''],
  CronJob: ['batch/v1', `spec: {schedule: '@daily', jobTemplate: {${JOB}}}`],
  DaemonSet: ['apps/v1', WORKLOAD],
  Deployment: ['apps/v1', WORKLOAD],
  HorizontalPodAutoscaler: [
    'autoscaling/v2',
    'spec: {maxReplicas: 2, scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: a}}',
  ],
  Ingress: [NETWORKING, `spec: {${BACKEND}}`],
  Job: ['batch/v1', JOB],
  Namespace: ['v1', ''],
  NetworkPolicy: [NETWORKING, 'spec: {podSelector: {}}'],
  PersistentVolumeClaim: [
    'v1',
    'spec: {accessModes: [ReadWriteOnce], resources: {requests: {storage: 1Gi}}}',
  ],
  Pod: ['v1', `spec: {${container()}}`],
  PodDisruptionBudget: ['policy/v1', 'spec: {minAvailable: 1}'],
  Role: [RBAC, ''],
  RoleBinding: [RBAC, ROLE_REF],
  Secret: ['v1', ''],
  Service: ['v1', 'spec: {ports: [{port: 80}]}'],
  ServiceAccount: ['v1', ''],
  StatefulSet: ['apps/v1', WORKLOAD],
};

function manifest(kind, { metadata = 'name: a', rest = KINDS[kind][1] }) {
  return `apiVersion: ${KINDS[kind][0]}\nkind: ${kind}\nmetadata: {${metadata}}\n${rest}\n`;
}

const spec = (kind, text) => manifest(kind, { rest: `spec: {${text}}` });

const NAME_PLACES = [
  ...Object.keys(KINDS).map((kind) => manifest(kind, { metadata: 'name: ${V}' })),
  manifest('Service', { metadata: 'name: shop-${V}' }),
  manifest('ConfigMap', { metadata: 'name: a, namespace: ${V}' }),
  manifest('ConfigMap', { metadata: 'name: a, labels: {branch: ${V}}' }),
  spec('Deployment', `selector: {matchLabels: {a: \${V}}}, ${pods().replace('a: a', 'a: ${V}')}`),
  spec('Service', 'ports: [{port: 80}], selector: {branch: ${V}}'),
  spec('Service', 'ports: [{port: 80, name: ${V}}]'),
  spec('Pod', `${container()}, nodeSelector: {pool: \${V}}`),
  spec('Pod', 'containers: [{name: ${V}, image: a}]'),
  spec('Pod', `${container()}, initContainers: [{name: "init-\${V}", image: a}]`),
  spec('Pod', container('ports: [{containerPort: 80, name: ${V}}]')),
  spec('Ingress', 'rules: [{host: ${V}}]'),
  spec('Ingress', 'rules: [{host: "${V}.shop.example"}]'),
  spec('Ingress', `${BACKEND}, tls: [{hosts: ["\${V}.shop.example"]}]`),
];

const NAMES = [
  ...['main', 'feature/ABC-12_x', '123/merge', 'Acme', 'release-1.4', 'fix_it', '7310452', '1.10'],
  ...['true', '-a', 'a-', 'a--b', 'a..b', '..', 'a b', 'a:b', '50%', 'café', 'v1\n', '*.a', '*'],
  ...['10.0.0.1', 'https://a.example', ''],
  ...[15, 16, 52, 53, 63, 64, 253, 254].map((length) => 'b'.repeat(length)),
];

const PORT_PLACES = [
  spec('Service', 'ports: [{port: §}]'),
  spec('Service', 'ports: [{port: 80, targetPort: §}]'),
  spec('Service', 'type: NodePort, ports: [{port: 80, nodePort: §}]'),
  spec('Pod', container('ports: [{containerPort: §}]')),
  spec('Pod', container('ports: [{containerPort: 80, hostPort: §}]')),
  spec('Pod', container('livenessProbe: {httpGet: {port: §}}')),
  spec('Pod', container('readinessProbe: {tcpSocket: {port: §}}')),
  spec('Ingress', BACKEND.replace('80', '§')),
  spec('NetworkPolicy', 'podSelector: {}, ingress: [{ports: [{port: §}]}]'),
].flatMap((text) => ['${V}', '"${V}"'].map((reference) => text.replace('§', () => reference)));

const PORTS = ['8080', '0', '65535', '65536', '-1', '1.5', 'http', 'HTTP', '80/tcp', 'true'];

/** Where a document is posted. The server wants its namespace there too. */
function pathOf(text) {
  const { apiVersion, kind, metadata } = parse(text, { schema: 'failsafe' });
  const plural = kind.toLowerCase().replace(/s$/, 'se').replace(/y$/, 'ie');
  const namespace = encodeURIComponent(metadata.namespace || 'default');
  const scope = /^(?:Namespace|ClusterRole)$/.test(kind) ? '' : `/namespaces/${namespace}`;
  return `/${apiVersion === 'v1' ? 'api' : 'apis'}/${apiVersion}${scope}/${plural}s`;
}

async function refusalsOf(texts) {
  const script = [process.execPath, `${ROOT}/__tests__/support/dry-run.js`];
  const { stdout, stderr } = await execute('unshare', [...OFFLINE, ...script], {
    cwd: folderWith(),
    env: { PATH: process.env.PATH },
    stdin: JSON.stringify(texts.map((text) => [pathOf(text), text])),
  });
  expect(stderr).toBe('');
  const refusals = JSON.parse(stdout);
  return new Map(texts.map((text, index) => [text, refusals[index]]));
}

function rendered(template, V) {
  const options = { file: 'a.yaml', onEmpty: 'allow', noWarn: ['final-line-break'] };
  return { template, V, ...fill(template, { V }, options) };
}

/** Each value in each place, or the share of them that `ENVFILL_RUNS` asks for. */
function mixes(places, values) {
  const step = Math.ceil(100 / runs(100).numRuns);
  return places.flatMap((template, turn) =>
    values.filter((_, index) => (index + turn) % step === 0).map((V) => rendered(template, V)),
  );
}

/** The server checks the range of a node port only when it takes one, which a dry run does not. */
const isJudged = ({ text }) => !/nodePort: (?:-1|65536)/.test(text);

/** The same template, with the reference that its notice offers. */
function withRemedy({ template, V, notices }) {
  const offer = /write (\$\{\S+\})/.exec(notices[0] ?? '')?.[1];
  return offer ? rendered(template.split('${V}').join(offer), V) : [];
}

function branchPreview(GITHUB_REF_NAME) {
  const variables = { GITHUB_REF_NAME, GITHUB_REPOSITORY: 'Acme/Shop', GITHUB_SHA: '7310452' };
  return fill(read('examples/branch-preview/k8s/shop.yaml'), variables, { file: 'shop.yaml' });
}

describeIf(
  hasProgram('unshare', [...OFFLINE, 'kube-apiserver', '--version'], /Kubernetes/) &&
    hasProgram('etcd', ['--version'], /etcd/),
  'kube-apiserver, etcd, and an unshare that may make a network namespace',
  'a real API server',
  () => {
    let results, cured, previews, refusals;

    beforeAll(async () => {
      results = [...mixes(NAME_PLACES, NAMES), ...mixes(PORT_PLACES, PORTS)].filter(isJudged);
      cured = results.flatMap(withRemedy);
      previews = ['feature/ABC-12_x', '7310452', `fix/${'Long_'.repeat(30)}`].map(branchPreview);
      const texts = [...results, ...cured, ...previews].flatMap(({ text }) => text.split('---\n'));
      refusals = await refusalsOf([...new Set(texts)]);
    }, 240_000);

    test('refuses a value exactly where envfill draws a message', () => {
      const isRefused = ({ text }) => refusals.get(text) !== null;
      const disagreements = results
        .filter((result) => isRefused(result) !== result.codes.length > 0)
        .map(({ text, codes }) => [text, codes, refusals.get(text)]);
      expect(disagreements).toEqual([]);
      const refused = results.filter(isRefused).length;
      expect(Math.min(refused, results.length - refused)).toBeGreaterThan(results.length / 4);
    });

    test('takes every value with the filter that its notice offers', () => {
      expect(cured.length).toBeGreaterThan(results.length / 5);
      expect(
        cured.flatMap(({ text, codes }) => [...codes, refusals.get(text) ?? []].flat()),
      ).toEqual([]);
    });

    test('takes the recipe for a preview environment', () => {
      for (const { text, codes } of previews) {
        const answers = text.split('---\n').map((document) => refusals.get(document));
        expect([codes, answers]).toEqual([[], [null, null, null, null]]);
      }
    });
  },
);
