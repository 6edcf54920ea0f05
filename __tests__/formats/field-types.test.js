import http from 'node:http';
import { parse, parseAllDocuments, parseDocument, visit } from 'yaml';
import { KUSTOMIZATION } from '../../src/formats/manifests/kustomization.js';
import { fill } from '../support/engine.js';
import { listen } from '../support/github.js';
import { describeIf, folderWith, hasProgram, read } from '../support/project.js';
import { execute } from '../support/runner.js';

const run = (command, args, files, env) => {
  const cwd = folderWith(files);
  return execute(command, args, { cwd, env: { PATH: process.env.PATH, HOME: cwd, ...env } });
};

const KINDS = read('__tests__/fixtures/common-kinds.yaml');

/** One template for each scalar of the common kinds, with `§` in its place. */
function everyScalar() {
  return KINDS.split('---\n').flatMap((text) => {
    const places = [];
    visit(parseDocument(text), {
      Scalar(role, { range: [start, end], source }, parents) {
        if (role === 'key' || /^(?:apiVersion|kind)$/.test(parents.at(-1).key?.value)) return;
        places.push({ template: `${text.slice(0, start)}§${text.slice(end)}`, original: source });
      },
    });
    return places;
  });
}

const TEMPTING = ['7310452', '0644', '1.10', '1e3', 'yes', 'true', 'word', '99999999999', ''];

/** Each way to bring a value in: its spelling, and the options. */
const WAYS = [
  (value) => ['${V}', { V: value }, {}],
  (value) => ['${V}', { V: value }, { secrets: value ? ['V'] : undefined }],
  (value) => ['"${V}"', { V: value }, {}],
  (value) => ['${V|trim}', { V: value }, {}],
  (value) => [`\${V:-${value}}`, {}, {}],
];

const rendered = (template, [spelling, variables, options]) =>
  fill(
    template.replace('§', () => spelling),
    variables,
    { file: 'app.yaml', ...options },
  );

/** The texts that Kubernetes' own decoder rejects. */
async function rejectedOf(texts) {
  const files = Object.fromEntries(texts.map((text, index) => [`all/${index}.yaml`, text]));
  const { stderr } = await run('kubectl-convert', ['--local', '-f', 'all', '-o', 'name'], files);
  const rejected = new Set(Array.from(stderr.matchAll(/all\/(\d+)\.yaml/g), ([, n]) => texts[n]));
  return texts.filter((text) => rejected.has(text));
}

describeIf(
  hasProgram('kubectl-convert', ['--help'], /Convert/),
  'kubectl-convert',
  'a reference in every scalar of the common kinds',
  () => {
    const places = everyScalar();

    test("gives a manifest that Kubernetes decodes, or a warning, and warns of no other's type", async () => {
      const results = places.flatMap(({ template }, index) =>
        TEMPTING.flatMap((value, turn) =>
          [WAYS[0], WAYS[1 + ((index + turn) % 4)]].map((way) => rendered(template, way(value))),
        ),
      );
      expect(results.flatMap(({ errors }) => errors)).toEqual([]);
      const isWarned = ({ codes }) => codes.includes('wrong-type') || codes.includes('not-base64');
      const textsOf = (some) => [...new Set(some.map(({ text }) => text))];
      const [warned, others] = [
        results.filter(isWarned),
        results.filter((one) => !isWarned(one)),
      ].map(textsOf);
      const rejected = new Set(await rejectedOf([...warned, ...others]));
      const newLines = (text) =>
        text
          .split('\n')
          .filter((line) => !KINDS.includes(`${line}\n`))
          .join();
      expect(others.filter((text) => rejected.has(text)).map(newLines)).toEqual([]);
      expect(warned.filter((text) => !rejected.has(text)).map(newLines)).toEqual([]);
      expect(Math.min(warned.length, others.length)).toBeGreaterThan(200);
    }, 120_000);

    test('takes the value that was there in silence, also as a secret', async () => {
      const results = places.flatMap(({ template, original }) =>
        WAYS.slice(0, 2).map((way) => rendered(template, way(original))),
      );
      expect(results.flatMap(({ codes, text }) => codes.map((code) => [code, text]))).toEqual([]);
      expect(await rejectedOf(results.map(({ text }) => text))).toEqual([]);
    }, 60_000);
  },
);

const COMMITS = ['7310452', '0123456', '12e4567', '1.10', 'true'];

describeIf(hasProgram('kustomize', ['version'], /\d/), 'kustomize', 'kustomize', () => {
  const template = `resources: [pod.yaml]
namespace: \${V}
nameSuffix: \${V}
commonAnnotations:
  commit: \${V}
images:
  - name: shop
    newTag: \${V}
`;
  const pod =
    'apiVersion: v1\nkind: Pod\nmetadata: {name: a}\nspec:\n  containers: [{name: a, image: shop}]\n';

  test.each(COMMITS)('reads %s as text', async (V) => {
    const { text, codes } = fill(template, { V }, { file: 'kustomization.yaml' });
    const { stdout, stderr } = await run('kustomize', ['build'], {
      'kustomization.yaml': text,
      'pod.yaml': pod,
    });
    expect([codes, stderr]).toEqual([[], '']);
    const { metadata, spec } = parse(stdout, { schema: 'failsafe' });
    expect(spec.containers[0].image).toBe(`shop:${V}`);
    expect(metadata).toMatchObject({ name: `a${V}`, annotations: { commit: V } });
  });

  /** A document with a reference in each field of some rows. */
  function withEveryField(fields) {
    if (typeof fields === 'string') return fields === 'long' ? '${N}' : '${V}';
    if (fields['-']) return `[${withEveryField(fields['-'])}]`;
    const entries = Object.entries(fields).map(
      ([key, inner]) => `${key === '*' ? 'a' : key}: ${withEveryField(inner)}`,
    );
    return `{${entries.join(', ')}}`;
  }

  test('decodes every field of the table, and only with its type', async () => {
    const [typed, plain] = ['auto', 'none'].map((escape) => {
      const options = { escape, allow: ['V'], secrets: ['N'], noWarn: ['invalid-image'] };
      const file = escape === 'auto' ? 'kustomization.yaml' : undefined;
      return fill(withEveryField(KUSTOMIZATION), { V: '7310452', N: '4417' }, { ...options, file });
    });
    const decode = ({ text }) =>
      run('kustomize', ['edit', 'add', 'annotation', 'b:c'], { 'kustomization.yaml': text });
    expect(typed.codes).toEqual([]);
    expect(await decode(typed)).toMatchObject({ status: 0 });
    expect((await decode(plain)).stderr).toContain('cannot unmarshal number');
  });
});

describeIf(hasProgram('helm', ['version'], /Version/), 'helm', 'helm', () => {
  test.each(COMMITS)('reads %s as text', async (V) => {
    const files = {
      'Chart.yaml': 'apiVersion: v2\nname: shop\nversion: 1.0.0\nappVersion: ${V}\n',
      'values.yaml': 'image:\n  tag: ${V}\nsidecar:\n  imageTag: ${V}\ninitImage: {tag: ${V}}\n',
    };
    for (const [file, template] of Object.entries(files)) {
      const { text, codes } = fill(template, { V }, { file });
      expect(codes).toEqual([]);
      files[file] = text;
    }
    files['templates/a.yaml'] =
      'all: "{{ .Chart.AppVersion }} {{ .Values.image.tag }} {{ .Values.sidecar.imageTag }} {{ .Values.initImage.tag }}"';
    const { stdout } = await run('helm', ['template', '.'], files);
    expect(parseAllDocuments(stdout).at(-1).toJS().all).toBe([V, V, V, V].join(' '));
  });
});

describeIf(
  hasProgram('docker-compose', ['--version'], /Docker Compose/),
  'Compose 2 or later',
  'Compose',
  () => {
    const template = `services:
  a:
    image: \${V}
    user: \${V}
    hostname: \${V}
    working_dir: \${V}
    command: [app, \${V}]
    entrypoint:
      - \${V}
    dns_search: [\${V}]
    build: {context: ., target: \${V}, tags: [\${V}]}
    healthcheck: {test: [CMD, \${V}], retries: \${N}}
    deploy: {replicas: \${N}, placement: {constraints: [\${V}]}}
    ports: [{target: \${N}, name: \${V}}]
    volumes: [{type: volume, source: data, target: /data, volume: {subpath: \${V}}}]
    configs: [{source: build, uid: \${V}}]
volumes:
  data: {name: \${V}}
configs:
  build: {content: \${V}}
`;

    async function config(text) {
      const daemon = await listen(http.createServer((_, response) => response.end()));
      const args = ['-p', 'a', 'config', '--format', 'json'];
      const DOCKER_HOST = daemon.replace('http', 'tcp');
      return run('docker-compose', args, { 'compose.yaml': text }, { DOCKER_HOST });
    }

    const render = (V, N, options) =>
      fill(template, { V, N }, { file: 'compose.yaml', ...options });

    test.each(COMMITS)('reads %s as text, and a secret as a number', async (V) => {
      const { text, codes } = render(V, '4417', { allow: ['V'], secrets: ['N'] });
      const { stdout, stderr } = await config(text);
      expect([codes, stderr]).toEqual([[], '']);
      const count = (whole, part) => whole.split(part).length - 1;
      expect(count(stdout, `"${V}"`)).toBe(count(template, '${V}'));
      expect(count(stdout, ': 4417')).toBe(count(template, '${N}'));
    });

    test('refuses the same digits without quotes', async () => {
      const { stderr } = await config(render('7310452', '3', { escape: 'none' }).text);
      expect(stderr).toMatch(/must be a|unexpected type int/);
    });

    test('refuses the word in a number that draws a notice', async () => {
      const { text, codes, warnings } = render('a1', 'many');
      expect([codes, warnings]).toEqual([['wrong-type'], []]);
      expect((await config(text)).stderr).toContain('many');
    });
  },
);
