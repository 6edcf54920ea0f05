import jsYaml from 'js-yaml';
import { execFileSync } from 'node:child_process';
import { fill } from '../support/engine.js';
import { describeIf, folderWith, hasProgram, read } from '../support/project.js';

// What the programs that read the files make of the results of `images`.

const NEW = `sha256:${'ab'.repeat(32)}`;
const OLD = `sha256:${'cd'.repeat(32)}`;

function withImages(file, text, images) {
  const result = fill(text, {}, { file, images });
  expect(result.codes).toEqual([]);
  return result.text;
}

function documentsFrom(program, args, files) {
  const cwd = folderWith(files);
  const env = { PATH: process.env.PATH, HOME: cwd };
  return jsYaml.loadAll(execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }));
}

describeIf(hasProgram('kustomize', ['version'], /\d/), 'kustomize', 'real kustomize', () => {
  const OLD_IMAGES = [
    'shop',
    'shop:v1',
    `shop:v1@${OLD}`,
    'shop-db:1',
    'a/shop',
    'host:5000/job:1',
  ];
  const containers = OLD_IMAGES.map((image, index) => ({ name: `c${index}`, image }));
  const pod = { spec: { initContainers: [{ name: 'init', image: `shop@${OLD}` }], containers } };
  const resource = (apiVersion, kind, rest) => ({
    apiVersion,
    kind,
    metadata: { name: 'a' },
    ...rest,
  });
  const WORKLOADS = [
    resource('v1', 'Pod', pod),
    resource('v1', 'PodTemplate', { template: pod }),
    resource('v1', 'ReplicationController', { spec: { template: pod } }),
    ...['Deployment', 'StatefulSet', 'DaemonSet', 'ReplicaSet'].map((kind) =>
      resource('apps/v1', kind, { spec: { template: pod } }),
    ),
    resource('batch/v1', 'Job', { spec: { template: pod } }),
    resource('batch/v1', 'CronJob', { spec: { jobTemplate: { spec: { template: pod } } } }),
    resource('v1', 'Service', { spec: { selector: { app: 'shop' } } }),
  ]
    .map((document) => jsYaml.dump(document))
    .join('---\n');

  const kustomization = (images) =>
    jsYaml.dump({ resources: ['a.yaml'], sortOptions: { order: 'fifo' }, images });
  const build = (text) =>
    documentsFrom('kustomize', ['build'], { 'a.yaml': WORKLOADS, 'kustomization.yaml': text });

  describe.each([
    ['shop:1.10', { name: 'shop', newTag: '1.10' }],
    [`shop@${NEW}`, { name: 'shop', digest: NEW }],
    [`shop:v2@${NEW}`, { name: 'shop', newTag: 'v2', digest: NEW }],
    ['shop=b.io/shop:v2', { name: 'shop', newName: 'b.io/shop', newTag: 'v2' }],
    ['host:5000/job:7', { name: 'host:5000/job', newTag: '7' }],
  ])('%s', (line, item) => {
    let theirs;
    beforeAll(() => {
      theirs = build(kustomization([item]));
    });

    test('gives workloads the same data', () => {
      expect(theirs).not.toEqual(jsYaml.loadAll(WORKLOADS));
      expect(jsYaml.loadAll(withImages('a.yaml', WORKLOADS, line))).toEqual(theirs);
    });

    test('replaces the tag and the digest that a Kustomization had', () => {
      const before = kustomization([{ name: item.name, newTag: 'v1', digest: OLD }]);
      expect(build(withImages('kustomization.yaml', before, line))).toEqual(theirs);
    });
  });
});

describeIf(hasProgram('helm', ['version'], /Version/), 'helm', 'real helm template', () => {
  // As in Bitnami's charts, `registry` may be empty and `digest` wins.
  const TEMPLATE = `images:
{{- range .Values }}{{ if kindIs "map" . }}
  - "{{ with .registry }}{{ . }}/{{ end }}{{ .repository }}{{ if .digest }}@{{ .digest }}{{ else }}:{{ .tag }}{{ end }}"
{{- end }}{{ end }}`;
  const imagesOf = (values) =>
    documentsFrom('helm', ['template', '.'], {
      'Chart.yaml': 'apiVersion: v2\nname: shop\nversion: 1.0.0',
      'values.yaml': values,
      'templates/a.yaml': TEMPLATE,
    })[0].images;

  test('shows each new image, and the others as they were', () => {
    const rows = [
      ['{repository: a, tag: 1}', 'a:73104520'],
      ['{repository: b}', 'b:1.10'],
      [`{registry: r.io, repository: c, tag: v1, digest: "${OLD}"}`, 'r.io/c:v2'],
      ['{repository: d, tag: v1, digest: ""}', `d@${NEW}`],
      ['{repository: e, tag: v1}', `e:v2@${NEW}`],
      ['{registry: r.io, repository: f, tag: v1}', 'host:5000/acme/f:v2', 'r.io/f='],
      ['{registry: r.io, repository: g, tag: v1}', 'g:v2', 'r.io/g='],
    ];
    const values = rows.map(([old], index) => `i${index}: ${old}\n`).join('');
    const lines = rows.map(([, image, oldName = '']) => oldName + image);
    const result = withImages('values.yaml', `${values}other: {repository: db, tag: v1}`, lines);
    expect(imagesOf(result)).toEqual([...rows.map(([, image]) => image), 'db:v1']);
  });

  test('shows the image of the Helm recipe', () => {
    const { images } = jsYaml.load(read('examples/helm/deploy.yml')).jobs.deploy.steps[1].with;
    const values = read('examples/helm/chart/values.yaml');
    const { text } = fill(values, { GITHUB_SHA: '1234e56789' }, { file: 'values.yaml', images });
    expect(imagesOf(text)).toEqual(['registry.example/shop:1234e56']);
  });
});

describeIf(
  hasProgram('docker-compose', ['--version'], /compose/i),
  'Compose',
  'real Compose',
  () => {
    test('shows the new image, and still fills its own references', () => {
      const before = `x-app: &app
  image: host:5000/shop:\${TAG:-latest}
services:
  web: {<<: *app}
  job: {image: "job@${OLD}"}
  db: {image: "postgres:\${PG:-16}"}
`;
      const after = withImages('compose.yaml', before, ['host:5000/shop:1.10', 'job=acme/job:v2']);
      const args = ['-f', 'compose.yaml', 'config'];
      expect(
        documentsFrom('docker-compose', args, { 'compose.yaml': after })[0].services,
      ).toMatchObject({
        web: { image: 'host:5000/shop:1.10' },
        job: { image: 'acme/job:v2' },
        db: { image: 'postgres:16' },
      });
    });
  },
);
