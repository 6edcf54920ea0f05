import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse, parseAllDocuments } from 'yaml';
import { BLOCKS } from '../support/documents.js';
import { PACKAGE, ROOT, describeIf, filesIn, folderWith, isPosix } from '../support/project.js';
import { bin, envfill, execute, runAction } from '../support/runner.js';
import { KEY_STORE } from '../support/steps.js';

// The manual's commands, programs and printed results. Its workflow steps are in steps.test.js.

const untested = new Set(BLOCKS.filter(({ language }) => language !== 'yaml'));

/** Takes the first block at a place that no test has yet. */
function blockAt(place) {
  const block = [...untested].find((candidate) => candidate.place === place);
  untested.delete(block);
  return block.code;
}

const testBlock = (place, title, body) => {
  const code = blockAt(place);
  test(`${place} ${title}`, () => body(code));
};

testBlock('README.md: envfill', 'renders the example', async (code) => {
  const [, ...args] = code.trim().split(' ');
  const { status, stdout, stderr } = await execute(process.execPath, args, { cwd: ROOT });
  expect([status, stderr]).toEqual([0, '']);
  expect(parseAllDocuments(stdout).map((document) => document.toJS())).toMatchObject([
    { spec: { replicas: 3 } },
    { stringData: { DB_PASSWORD: 'p@ss: "word" #1' } },
  ]);
});

testBlock(
  'README.md: List the variables in a dry run',
  'is what the first step prints',
  async (code) => {
    const [step] = parse(BLOCKS.find((block) => block.code.includes('uses:')).code);
    const { log } = await runAction({
      files: filesIn(`${ROOT}/examples/kubernetes`),
      inputs: { ...step.with, 'dry-run': true },
      env: { DB_PASSWORD: 'reef-lamp' },
    });
    expect(log.replace(/^::.*\n/gm, '')).toContain(code);
  },
);

testBlock('docs/library.md: Library', 'prints what its comments say', async (code) => {
  const library = pathToFileURL(path.join(ROOT, PACKAGE.exports['.'].default));
  const cwd = folderWith({
    'example.mjs': code.replace("'envfill'", `'${library}'`),
    'k8s/app.yaml': 'a: $NOPE',
  });
  const { stdout } = await execute(process.execPath, ['example.mjs'], { cwd });
  expect(stdout.trim().split(/\r?\n/)).toEqual(code.match(/(?<=^ *\/\/ ).*/gm));
});

testBlock('docs/reports.md: The JSON report', 'is a real report', async (code) => {
  const cwd = folderWith({ 'k8s/app.yaml': 'a: 1\nb:\n  list: ${TAG:-latest}\n' });
  const args = ['k8s', '-o', 'out/', '--allow', 'TAG OLD_TOKEN', '--json'];
  const { stdout } = await envfill(args, { cwd, env: { TAG: 'no' } });
  const expected = JSON.parse(code);
  expected.problems[0].message = expect.any(String);
  expect(JSON.parse(stdout)).toEqual(expected);
});

testBlock('docs/reports.md: The preview', 'is a real preview', async (code) => {
  const args = ['k8s', '-o', 'rendered/', '--dry-run', '--preview'];
  const lists = ['--allow', 'IMAGE_TAG REPLICAS !HOSTNAME', '--secrets', 'DB_PASSWORD'];
  const { stderr } = await envfill([...args, ...lists], {
    cwd: `${ROOT}/examples/kubernetes`,
    env: { DB_PASSWORD: 'p@ss: "word" #1' },
  });
  expect(stderr).toContain(code);
});

// package.test.js installs from both.
testBlock('docs/commands.md: Commands', "names this version's tarball", (code) => {
  expect(code).toContain(`./${PACKAGE.name}-${PACKAGE.version}.tgz\n`);
});

for (const place of ['README.md: envfill', 'docs/performance.md: Performance']) {
  testBlock(place, 'names scripts that exist', (code) => {
    const scripts = code.match(/(?<=npm (?:run )?)(?!run|ci)[\w:]+/g);
    expect(Object.keys(PACKAGE.scripts)).toEqual(expect.arrayContaining(scripts));
  });
}

/** Runs lines in a shell that has both commands, and a `kubectl` that prints its input. */
function shell(code, files, env) {
  const commands = ['envfill', 'envsubst'].map(
    (name) => `${name}() { "${process.execPath}" "${bin(name)}" "$@"; }`,
  );
  const script = ['set -eo pipefail', ...commands, 'kubectl() { cat; }', code].join('\n');
  const cwd = folderWith(files);
  return execute('bash', ['-c', script], { cwd, env: { PATH: process.env.PATH, ...env } }).then(
    (run) => ({ ...run, files: filesIn(cwd, 'latin1') }),
  );
}

const [ENVFILL, ENVSUBST] = ['envfill', 'envsubst'].map((name) =>
  blockAt(`docs/commands.md: ${name}`),
);

describeIf(isPosix, 'bash', 'the commands page', () => {
  test('envfill', async () => {
    const files = {
      'app.yaml': 'a: $TAG/$DB_PASSWORD\n',
      'k8s/a.yaml': 'a: $STAGE',
      'prod.env': 'STAGE=prod',
      'values.yaml': 'image: shop\nreplicas: 1',
    };
    const env = { HOME: '/h', TAG: 'v2', DB_PASSWORD: 'x: y' };
    const run = await shell(ENVFILL, files, { ...env, KEY_STORE: KEY_STORE.toString('base64') });
    expect([run.status, run.stderr]).toEqual([
      1,
      expect.stringMatching(/^Preview.*\nrendered.a.yaml:1: a: prod\n.*STAGE is not set.*\n$/),
    ]);
    const [first, second, ...report] = run.stdout.split('\n');
    expect([first, second]).toEqual(['/h 80', 'a: "v1.4.2/x: y"']);
    expect(JSON.parse(report.join('')).variables).toMatchObject([{ status: 'missing' }]);
    expect(run.files).toEqual({
      ...files,
      'rendered/a.yaml': 'a: prod',
      'values.yaml': 'image: shop:v2\nreplicas: 3',
      'release.jks': KEY_STORE.toString('latin1'),
    });
  });

  test('envsubst', async () => {
    const files = { 'site.conf.template': '$DOMAIN:$PORT $host' };
    const run = await shell(ENVSUBST, files, { DOMAIN: 'a.example', PORT: '80' });
    expect(run.files['site.conf']).toBe('a.example:80 $host');
  });
});

test('no other block is in the manual, but for one drawing', () => {
  expect([...untested].map(({ place }) => place)).toEqual(['docs/architecture.md: Architecture']);
});
