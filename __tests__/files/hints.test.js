import { renderFiles } from '../../src/library/render-files.js';
import { filesIn, folderWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

async function problemsOf(names, options) {
  const workingDirectory = folderWith(Object.fromEntries(names.map((name) => [name, 'a: 1'])));
  const report = await renderFiles({ workingDirectory, variables: {}, ...options }).catch(
    (error) => error.report,
  );
  return report.problems;
}

test.each(
  [
    ['k8s/ap.yaml', ['k8s/app.yaml'], 'Did you mean k8s/app.yaml?'],
    ['K8S/*.yaml', ['k8s/app.yaml'], process.platform === 'linux' && 'Did you mean k8s/app.yaml?'],
    ['manifest/**/*.yaml', ['manifests/a/b.yaml'], 'Did you mean manifests/a/b.yaml?'],
    ['k8s/*.yml', ['k8s/app.yaml'], 'Did you mean k8s/app.yaml?'],
    ['app.yaml', ['app.yaml.tmpl'], 'Did you mean app.yaml.tmpl?'],
    ['app.yaml.tmpl', ['app.yaml'], 'Did you mean app.yaml?'],
    ['k8s/*.yaml', ['app/k8s/a.yaml'], 'Did you mean app/k8s/a.yaml?'],
    ['deploy/app.yaml', ['k8s/prod/app.yaml'], 'Did you mean k8s/prod/app.yaml?'],
    ['deploy/k8s/*.yaml', ['k8s/a.yaml'], 'Did you mean k8s/a.yaml?'],
    ['**/*.yml', ['a/.azure/ci/b.yml'], 'skip the folder .azure, where a/.azure/ci/b.yml would'],
    ['**/a.json', ['node_modules/b/a.json'], 'skip the folder node_modules'],
    ['k8s/*.yaml', [], 'The workspace is empty. In a workflow, run actions/checkout'],
    ['k8s/*', ['README.md'], '"k8s/*". Check the path'],
    ['**/config', ['.git/config', 'README.md'], '"**/config". Check the path'],
  ].filter((row) => row[2]),
)('%s among %j: %s', async (input, names, hint) => {
  expect(await problemsOf(names, { input })).toMatchObject([
    { code: 'no-files', message: expect.stringContaining(hint) },
  ]);
});

test('a working directory in an empty workspace points to the checkout', async () => {
  const run = await runAction({ inputs: { input: 'a', 'working-directory': 'deploy' } });
  expect(run.errors).toMatchObject([{ message: expect.stringContaining('actions/checkout') }]);
});

test.each([
  ['k/a.yaml\n', {}, ['template-is-path']],
  ['k', {}, []],
  ['k/b.yaml', {}, []],
  ['KEY', { syntax: 'NAME', variables: { KEY: 'x' } }, []],
])('the template %j, with %j, draws %j', async (template, options, codes) => {
  const problems = await problemsOf(['k/a.yaml', 'KEY'], { template, output: 'o', ...options });
  expect(problems.map(({ code }) => code)).toEqual(codes);
});

test.each(['a => out/x\nb => out/x/y/z', 'a => out/x/y/z\nb => out/x'])(
  'check fails as the real run does on %j',
  async (input) => {
    const files = { a: '1', b: '2' };
    const [check, real] = await Promise.all(
      [true, false].map((check) => runAction({ files, inputs: { input, check } })),
    );
    expect([check.status, real.status, filesIn(real.workspace)]).toEqual([1, 1, files]);
    expect(check.errors).toEqual(real.errors);
    expect(check.errors[0].message).toContain(
      'out/x would be both a file and the folder of out/x/y/z',
    );
  },
);
