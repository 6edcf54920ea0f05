import { pathToFileURL } from 'node:url';
import { PACKAGE, ROOT, folderWith, read } from '../support/project.js';
import { ACTION, envfill, execute, runAction } from '../support/runner.js';

// What users have written against 1.0. The product may add to it, and never take from it.
const RELEASE = JSON.parse(read('__tests__/fixtures/release-1.0.json'));

test('the action has its inputs, their defaults and its outputs', () => {
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [
    name,
    input.default ?? null,
  ]);
  expect(Object.fromEntries(defaults)).toMatchObject({
    ...RELEASE.inputs,
    // It writes what `allow` wrote, and adds a warning.
    'on-empty': 'warn',
  });
  expect(Object.keys(ACTION.outputs)).toEqual(expect.arrayContaining(RELEASE.outputs));
});

test('the entries have their paths', () => {
  const { default: library, types } = PACKAGE.exports['.'];
  const paths = { action: ACTION.runs.main, ...PACKAGE.bin, library, types };
  for (const [name, path] of Object.entries(RELEASE.paths)) {
    expect(paths[name].replace(/^\.\//, '')).toBe(path);
    expect(read(path)).not.toBe('');
  }
});

const keywords = Object.entries(RELEASE.choices).flatMap(([name, choices]) =>
  choices.map((choice) => `--${name} ${choice}`),
);

test.each([...RELEASE.flags, ...keywords])('envfill takes %s', async (flag) => {
  const cwd = folderWith({ 't.yaml': 'a: $A', e: 'A=1' });
  const { status } = await envfill(['t.yaml', ...flag.split(' ')], { cwd, env: { A: '1' } });
  expect(status).toBe(0);
});

test('the library has its exports and its types', async () => {
  const url = pathToFileURL(`${ROOT}/${RELEASE.paths.library}`);
  const code = `console.log(Object.keys(await import('${url}')).join(' '))`;
  const { stdout } = await execute(process.execPath, ['--input-type=module', '-e', code]);
  expect(stdout.trim().split(' ')).toEqual(expect.arrayContaining(RELEASE.exports));
  expect(read(RELEASE.paths.types).match(/\w+/g)).toEqual(expect.arrayContaining(RELEASE.types));
});

test('the report has its fields', async () => {
  const { report } = await runAction({
    files: { 't.yaml': 'a: $A\nb: $B' },
    inputs: { input: 't.yaml', output: 'o.yaml', allow: 'A OLD' },
    env: { A: '1', B: '2' },
  });
  const variable = (name, status, line) => {
    const locations = [{ file: 't.yaml', line, column: 4 }];
    return { name, status, source: 'env', secret: false, required: true, locations };
  };
  expect(report).toMatchObject({
    version: 1,
    files: [{ input: 't.yaml', output: 'o.yaml', format: 'yaml', status: 'written' }],
    variables: [variable('A', 'set', 1), variable('B', 'unlisted', 2)],
    unused: ['OLD'],
    problems: [
      { level: 'warning', message: expect.any(String), file: 't.yaml', line: 2, column: 4 },
    ],
  });
});
