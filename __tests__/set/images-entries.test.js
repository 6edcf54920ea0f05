import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { startGitHub } from '../support/github.js';
import { PACKAGE, ROOT, filesIn, folderWith } from '../support/project.js';
import { envfill, execute, runAction } from '../support/runner.js';

// `images` in the built action, command and library.

const filesWith = (tag) => ({
  'k8s/README.md': 'image: acme/shop:v1\n',
  'k8s/db.yaml': 'image: postgres:16\nuser: ${USER}\n',
  'k8s/task.json': `{"image": "acme/shop:${tag}"}`,
  'k8s/values.yaml': `a: 1\nimage:\n  repository: acme/shop\n  tag: ${tag}\n`,
});
const [BEFORE, AFTER] = ['v1', 'v2'].map(filesWith);
const PLACES = 'Images would change at k8s/task.json:1, k8s/values.yaml:3.';

async function step(files, inputs, env) {
  const { GITHUB_API_URL, GITHUB_GRAPHQL_URL } = (await startGitHub()).env;
  const run = await runAction({
    files,
    inputs: { input: 'k8s', images: 'acme/shop:v2', strict: 'all', ...inputs },
    env: { GITHUB_API_URL, GITHUB_GRAPHQL_URL, ...env },
  });
  return { ...run, files: filesIn(run.workspace) };
}

describe('the action', () => {
  test('needs only input and images, and changes nothing in a second run', async () => {
    const first = await step(BEFORE);
    expect([first.status, first.files]).toEqual([0, AFTER]);
    const second = await step(first.files);
    expect([second.status, second.files]).toEqual([0, AFTER]);
  });

  test('shows the images that would change, in a dry run and its preview', async () => {
    const { status, files, log, summary } = await step(BEFORE, { 'dry-run': true, preview: true });
    expect([status, files]).toEqual([0, BEFORE]);
    expect(log).toContain(PLACES);
    expect(log).toMatch(/task.json:1: .*"acme\/shop:v2".*\n.*values.yaml:4: +tag: v2\n/);
    expect(summary).toMatch(/Images would change at .*task\.json:1.*values\.yaml:3/);
  });

  test('shows no part of a secret that it splits between keys', async () => {
    const { status, log, summary, files } = await step(
      BEFORE,
      { images: 'acme/shop=${IMAGE}', secrets: 'IMAGE', preview: true },
      { IMAGE: 'private.example/hidden:unreleased' },
    );
    expect([status, files['k8s/values.yaml']]).toEqual([
      0,
      'a: 1\nimage:\n  repository: private.example/hidden\n  tag: unreleased\n',
    ]);
    expect(log).toContain('values.yaml:4');
    expect(log + summary).not.toMatch(/private\.example|unreleased/);
  });

  test.each([
    ['acme/shp:v2', /Line 2 of images matches no image.* k8s\/db.yaml:1/],
    ['acme/job:fix/cart', /Line 2 of images is not a valid image: its tag has a slash/],
  ])('changes no file beside the line %s', async (line, message) => {
    const { status, files, errors } = await step(BEFORE, { images: `acme/shop:v2\n${line}` });
    expect([status, files, errors[0].message]).toEqual([1, BEFORE, expect.stringMatching(message)]);
  });
});

test('the command has --images', async () => {
  const cwd = folderWith(BEFORE);
  const run = (...args) =>
    envfill(['k8s', '--images', 'acme/shop:${TAG}', ...args], { cwd, env: { TAG: 'v2' } });
  expect((await run('--dry-run')).stdout).toContain(PLACES);
  expect(filesIn(cwd)).toEqual(BEFORE);
  expect(await run('-i', '--images', 'postgres:16')).toMatchObject({ status: 0, stderr: '' });
  expect(filesIn(cwd)).toEqual(AFTER);
  expect((await run('--dry-run')).stdout).toContain('No image would change.');
});

test('the library has images', async () => {
  const library = pathToFileURL(path.join(ROOT, PACKAGE.exports['.'].default));
  const code = `import { render, renderFiles } from '${library}';
    await renderFiles({ input: ['k8s'], images: ['acme/shop:v2'] });
    console.log(render('image: shop', { escape: 'yaml', images: 'shop:v2' }));`;
  const cwd = folderWith(BEFORE);
  const { stdout } = await execute(process.execPath, ['--input-type=module', '-e', code], { cwd });
  expect([stdout.trim(), filesIn(cwd)]).toEqual(['image: shop:v2', AFTER]);
});
