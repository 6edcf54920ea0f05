import fs from 'node:fs';
import { ROOT, folderWith, read } from '../support/project.js';
import { execute } from '../support/runner.js';

const TABLES = fs.readdirSync(`${ROOT}/dist/tables`).map((file) => file.replace('.json', ''));

test.each(TABLES)('the table %s names its command and its sources', (name) => {
  const text = read(`dist/tables/${name}.json`);
  const { command, sources } = JSON.parse(text);
  expect(command).toBe(`npm run generate:fields ${name}`);
  expect(sources).not.toEqual([]);
  for (const source of sources) {
    expect(source).toEqual({
      name: expect.any(String),
      describes: expect.any(String),
      version: expect.stringMatching(/^v?\d+\.\d+\.\d+$/),
      license: expect.stringMatching(/^(?:MIT|Apache-2\.0)$/),
    });
  }
  expect(text).not.toContain('://');
});

/** Runs a copy of the built command that has no table but the given one. */
function runWithOnly(table, files) {
  const dist = folderWith();
  for (const part of ['envfill', 'parsers', ...(table ? [`tables/${table}.json`] : [])])
    fs.cpSync(`${ROOT}/dist/${part}`, `${dist}/${part}`, { recursive: true });
  const args = [`${dist}/envfill/index.js`, '--in-place', ...Object.keys(files)];
  return execute(process.execPath, args, { cwd: folderWith(files), env: { N: '3' } });
}

const resource = (apiVersion, kind, spec) => `apiVersion: ${apiVersion}\nkind: ${kind}\n${spec}`;

test('a run that needs no table loads none', async () => {
  const run = await runWithOnly(undefined, {
    'values.yaml': 'replicas: ${N}\nimage: {tag: ${N}}\ncontainers: [{image: "a:${N}"}]',
    'kustomization.yaml': 'namespace: ${N}',
    'shop.yaml': resource('example.com/v1', 'Shop', 'spec:\n  replicas: ${N}'),
    'no-reference.yaml': resource('v1', 'Pod', 'spec:\n  hostname: a'),
    'a.json': '{"a": ${N}}',
  });
  expect(run).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['kubernetes', 'a.yaml', resource('v1', 'Pod', 'spec:\n  hostname: ${N}')],
  ['custom-resources', 'a.yaml', resource('keda.sh/v1alpha1', 'ScaledJob', 'spec: {a: ${N}}')],
  ['compose', 'compose.yaml', 'services: {a: {user: ${N}}}'],
  ['ecs', 'a.json', '{"cpu": ${N}, "containerDefinitions": []}'],
])('a run that needs the table %s loads no other', async (table, file, template) => {
  const [withIt, without] = await Promise.all(
    [table, undefined].map((name) => runWithOnly(name, { [file]: template })),
  );
  expect(withIt).toMatchObject({ status: 0, stderr: '' });
  expect(without.stderr).toContain('MODULE_NOT_FOUND');
});
