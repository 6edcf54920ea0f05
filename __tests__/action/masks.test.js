import path from 'node:path';
import { ENVFILL, describeWithAct, runWorkflow, workflowOf } from '../support/act.js';
import { ROOT, describeIf, filesIn, folderWith, isPosix } from '../support/project.js';
import { runAction } from '../support/runner.js';

const base64 = (text) => Buffer.from(text).toString('base64');
const preload = (file) => ['--require', file];
const INJECT_FAULT = preload(path.join(ROOT, '__tests__/support/inject-fault.cjs'));

const SECRETS = { PIN: 'lamp-4471', PW: 'reef$kelpdoor "quay" lamp-4471 it\'s\\moored' };
const STEP = {
  files: { 'site/a.json': '["${PIN|base64}"]', 'site/b.json': '["${PW}"]', 'site/c.json': '[]' },
  inputs: { input: 'site', secrets: 'PIN PW' },
  env: SECRETS,
};
const FORMS = [SECRETS.PW, base64(SECRETS.PIN), JSON.stringify(SECRETS.PW).slice(1, -1)];

function expectLongestFirst({ masks }, expected) {
  expect(masks).toEqual(expect.arrayContaining(expected));
  expect(masks).toEqual(masks.toSorted((first, second) => second.length - first.length));
}

test('masks are registered longest first, also those that later files make', async () => {
  expectLongestFirst(await runAction(STEP), [...FORMS, '$kelpdoor']);
});

test('they are registered when the run crashes', async () => {
  const crash = `const fs = require('node:fs'), { openSync } = fs;
    fs.openSync = (path, ...rest) => {
      if (String(path).endsWith('c.json')) throw new TypeError('injected');
      return openSync(path, ...rest);
    };`;
  const node = preload(path.join(folderWith({ 'crash.cjs': crash }), 'crash.cjs'));
  const run = await runAction({ ...STEP, node });
  expect(run.errors).toMatchObject([{ message: expect.stringContaining('[crash]') }]);
  expectLongestFirst(run, FORMS);
});

describeIf(isPosix, 'POSIX signals', 'they are registered', () => {
  const stopped = (FAULT, inputs) =>
    runAction({
      files: STEP.files,
      inputs: { ...STEP.inputs, ...inputs },
      env: { ...SECRETS, FAULT },
      node: INJECT_FAULT,
    });

  test.each(['false', 'true'])('when a signal stops the rendering, dry-run: %s', async (dry) => {
    const run = await stopped('openSync 1 SIGTERM', { 'dry-run': dry });
    expect(run.errors).toMatchObject([{ message: expect.stringContaining('Stopped by SIGTERM') }]);
    expect(filesIn(run.workspace)).toEqual(STEP.files);
    expectLongestFirst(run, Object.values(SECRETS));
  });

  test('before the first result is on the disk', async () => {
    const run = await stopped('writeSync 1 SIGKILL');
    expect(run.signal).toBe('SIGKILL');
    expectLongestFirst(run, FORMS);
  });
});

test('a value from toJSON(secrets) is masked in every form, and keeps its type and its path', async () => {
  const store = {
    ROOT_KEY: 'kelp-door-22',
    PORT: '5432',
    STAGE: 'staging-eu',
    github_token: 'ghs_x',
  };
  const run = await runAction({
    files: { 'a.yaml': 'key: ${ROOT_KEY|base64}\nport: ${PORT}\nregion: ${REGION^^}\n' },
    inputs: {
      input: 'a.yaml',
      output: 'staging-eu/',
      variables: JSON.stringify([{ REGION: 'west' }, store]),
      strict: 'all',
    },
  });
  expect(run.read('staging-eu/a.yaml')).toBe(
    `key: ${base64(store.ROOT_KEY)}\nport: 5432\nregion: WEST\n`,
  );
  expect(run.masks.sort()).toEqual([...Object.values(store), base64(store.ROOT_KEY)].sort());
  expect(run.outputs.files).toBe('["staging-eu/a.yaml"]');
});

test('a nested secret is masked in the JSON that holds it, and in its leaves', async () => {
  const db = { login: { password: 'reef-lamp' }, host: 'db.example' };
  const run = await runAction({
    files: { t: '#{db|base64}#' },
    inputs: {
      input: 't',
      syntax: '#{NAME}#',
      secrets: 'db.login',
      variables: JSON.stringify({ db }),
    },
  });
  expect(run.masks).toEqual(expect.arrayContaining([run.read('t'), db.login.password]));
  expect(run.masks).not.toContain(db.host);
});

describeWithAct('under act', () => {
  test('a printed result shows no piece of a secret with $name, quotes or another secret', async () => {
    // act knows the first two itself, and the third only by our masks.
    const fromFile = 'gull$ternwing "jetty" lamp-4471 it\'s\\anchored';
    const names = [...Object.keys(SECRETS), 'KEY'];
    const lines = (write) => names.map(write).join('\n');
    const step = {
      uses: ENVFILL,
      with: { input: 'out', secrets: names.join(' '), 'value-files': 'KEY=key' },
      env: { PIN: '${{ secrets.PIN }}', PW: '${{ secrets.PW }}' },
    };
    const run = await runWorkflow({
      workflow: workflowOf([step, { run: 'cat out/*' }]),
      secrets: SECRETS,
      files: {
        key: fromFile,
        'out/a.json': `[\n${names.map((name) => `"\${${name}}"`).join(',\n')}\n]\n`,
        'out/b.yaml': `${lines((name) => `${name}: '\${${name}}'`)}\n`,
        'out/c.xml': `<a>\n${lines((name) => `<b c="\${${name}}"/>`)}\n</a>\n`,
        'out/d.txt': `${lines((name) => `\${${name}} \${${name}|urlencode}`)}\n`,
      },
    });
    expect(run.status).toBe(0);
    expect(JSON.parse(run.files['out/a.json'])).toEqual([...Object.values(SECRETS), fromFile]);
    expect(run.log).toContain("KEY: '***'");
    expect(run.log.match(/reef|kelp|quay|lamp|4471|moored|gull|ternw|jetty|anchored/g)).toBeNull();
  }, 60_000);
});
