import fs from 'node:fs';
import path from 'node:path';
import { outputRule } from '../../src/files/outputs.js';
import { Paths } from '../../src/files/paths.js';
import { Selection } from '../../src/files/selection.js';
import { renderFiles } from '../../src/library/index.js';
import { describeIf, filesIn, folderWith, isPosix } from '../support/project.js';

const NAMES = [
  'k8s/api/app.yaml.tmpl',
  'k8s/web.yaml.tmpl',
  'k8s/.hidden.tmpl',
  'k8s/.git/x.tmpl',
  'k8s/node_modules/y.tmpl',
  'app/[id] (é)/a.txt',
  'envs/qa/app.yml',
  'envs/prod/app.yml',
  '#1 !a.txt',
];
const tree = () => folderWith(Object.fromEntries(NAMES.map((name) => [name, '$A'])));
const run = (workingDirectory, options) =>
  renderFiles({ workingDirectory, variables: { A: 'a' }, ...options });
const plan = async (options, folder = tree()) =>
  (await run(folder, { dryRun: true, ...options })).files;

test.each([
  [['k8s/**/*.tmpl'], ['k8s/.hidden.tmpl', 'k8s/api/app.yaml.tmpl', 'k8s/web.yaml.tmpl']],
  [['k8s', '!**/api', '# note', '', '!k8s/.*'], ['k8s/web.yaml.tmpl']],
  [['**/.git/*\n**/node_modules/**'], ['k8s/.git/x.tmpl', 'k8s/node_modules/y.tmpl']],
  [['k8s/*/*.tmpl', './k8s/api/../api/*'], ['k8s/api/app.yaml.tmpl']],
  [['envs/{qa,none}/[a-c]?p.{yml,{yaml,json}}'], ['envs/qa/app.yml']],
  [['envs/*/', '!envs/qa/'], ['envs/prod/app.yml']],
  [
    ['app/[id] (é)/a.txt', '#1 !a.txt'],
    ['#1 !a.txt', 'app/[id] (é)/a.txt'],
  ],
  [['app/[id] (é)/*.txt'], ['app/[id] (é)/a.txt']],
])('input %j', async (input, expected) => {
  expect((await plan({ input })).map((file) => file.input)).toEqual(expected);
});

test.each([
  ['k8s/**/a*.tmpl', '', 'k8s/api/app.yaml.tmpl'],
  ['k8s/**/a*.tmpl', 'out/', 'out/api/app.yaml.tmpl'],
  ['k8s/**/a*.tmpl', 'out', 'out/api/app.yaml.tmpl'],
  ['k8s/**/a*.tmpl', 'out/**', 'out/api/app.yaml.tmpl'],
  ['k8s/**/a*.tmpl', 'one.yaml', 'one.yaml'],
  ['k8s/{api,x}/*.tmpl', 'out/**/*', 'out/api/app.yaml'],
  ['k8s/**/w*.tmpl', '**/*', 'eb.yaml'],
  ['k8s/api/*.*.tmpl', 'out/x.*', 'out/x.yaml'],
  ['envs/q*/app.yml', 'out/*.yml', 'out/a.yml'],
  ['k8s/api', 'out', 'out/app.yaml.tmpl'],
  ['k8s/web.yaml.tmpl', 'Dockerfile', 'Dockerfile'],
  ['k8s/web.yaml.tmpl', 'envs', 'envs/web.yaml.tmpl'],
  ['k8s/api/*.tmpl => ../*', 'out/', '../app.yaml'],
])('%s with output %j goes to %s', async (input, output, expected) => {
  expect((await plan({ input, output })).map((file) => file.output)).toEqual([expected]);
});

test("a line's own output wins over a broader glob, and two such lines give two files", async () => {
  const input = ['envs/**', 'envs/qa/app.yml => a.yml', 'envs/qa/app.yml => b.yml'];
  expect((await plan({ input, output: 'out/' })).map((file) => file.output).sort()).toEqual([
    'a.yml',
    'b.yml',
    'out/prod/app.yml',
  ]);
});

test('earlier output is not read as input, and is not touched where it is the same', async () => {
  const folder = folderWith({ 'a.txt': '$A' });
  await run(folder, { input: '**/*.txt', output: 'out/' });
  const before = fs.statSync(`${folder}/out/a.txt`);
  const { files } = await run(folder, { input: '**/*.txt', output: 'out/' });
  expect(files).toEqual([
    { input: 'a.txt', output: 'out/a.txt', format: 'none', status: 'unchanged' },
  ]);
  expect(fs.statSync(`${folder}/out/a.txt`)).toMatchObject({
    ino: before.ino,
    mtimeMs: before.mtimeMs,
  });
});

test("a file that is another one's output is read as it was", async () => {
  const folder = folderWith({ 'a.txt': 'first $A', 'b.txt': 'second $A' });
  await run(folder, { input: ['a.txt => b.txt', 'b.txt => a.txt'] });
  expect(filesIn(folder)).toEqual({ 'a.txt': 'second a', 'b.txt': 'first a' });
});

test('on-no-files is judged for each line', async () => {
  const input = ['envs', 'none/*.yml'];
  await expect(plan({ input })).rejects.toThrow('none/*.yml');
  await expect(plan({ input: ['envs', '!envs'] })).rejects.toThrow('no file');
  expect((await run(tree(), { input, onNoFiles: 'warn' })).problems).toMatchObject([
    { level: 'warning' },
  ]);
  expect((await run(tree(), { input, onNoFiles: 'ignore' })).problems).toEqual([]);
});

test.each(['a.yml;b.yml', '["*.txt"]', 'a.yml, b.yml', "['a', 'b']", '- a.yml'])(
  'the list %s gets a hint',
  async (input) => {
    await expect(plan({ input })).rejects.toThrow('one glob a line');
  },
);

test.each(['*.{a,b}', '[ab]*.none', 'none'])('the glob %s gets no such hint', async (input) => {
  await expect(plan({ input })).rejects.toThrow(/"\. Check the path/);
});

test('braces that multiply end at a limit', async () => {
  await expect(plan({ input: '{a,b}'.repeat(40) })).rejects.toThrow('limit of 4,096');
});

describeIf(isPosix, 'symbolic links and modes', 'links and modes', () => {
  test('a link that stays inside is followed and stays a link', async () => {
    const folder = folderWith({ 'real/a.txt': '$A' });
    fs.symlinkSync('real/a.txt', `${folder}/link.txt`);
    fs.symlinkSync('..', `${folder}/real/up`);
    fs.symlinkSync('real/new.txt', `${folder}/dangling`);
    await run(folder, { input: 'link.txt', output: 'dangling' });
    expect((await run(folder, { input: '**/*.txt' })).files).toHaveLength(2);
    expect(filesIn(folder)).toEqual({ 'real/a.txt': 'a', 'real/new.txt': 'a' });
    expect(fs.readlinkSync(`${folder}/link.txt`)).toBe('real/a.txt');
  });

  test.each([
    { input: 'file.txt' },
    { input: '*.txt' },
    { input: 'folder/x.txt' },
    { input: 'f*/*' },
    { input: 'a.md', output: 'file.txt' },
    { input: 'a.md', output: 'folder/deep/' },
    { input: 'a.md', output: 'dangling' },
    { input: 'a.md', envFiles: ['file.txt'] },
  ])('a link that leads outside is refused: %j', async (options) => {
    const [outside, folder] = [folderWith({ 'x.txt': 'B=$A' }), folderWith({ 'a.md': '$A' })];
    fs.symlinkSync(`${outside}/x.txt`, `${folder}/file.txt`);
    fs.symlinkSync(`${outside}/new`, `${folder}/dangling`);
    fs.symlinkSync(outside, `${folder}/folder`);
    await expect(run(folder, options)).rejects.toThrow('leads outside');
    expect(filesIn(outside)).toEqual({ 'x.txt': 'B=$A' });
  });

  test('a path that the step names is trusted, and so is a linked working directory', async () => {
    const [outside, folder] = [folderWith({ 'x.txt': '$A' }), folderWith()];
    await run(folder, { input: `${outside}/*.txt`, output: `${outside}/out/` });
    fs.symlinkSync(outside, `${folder}/link`);
    await run(`${folder}/link`, { input: 'x.txt' });
    expect(filesIn(outside)).toEqual({ 'x.txt': 'a', 'out/x.txt': 'a' });
  });

  test('a loop of links is an error', async () => {
    const folder = folderWith();
    fs.symlinkSync('a.txt', `${folder}/a.txt`);
    await expect(run(folder, { input: '*.txt' })).rejects.toThrow('loop');
  });

  test("a new file gets the template's mode, and an existing one keeps its own", async () => {
    const folder = folderWith({ 'in/new.sh': '$A', 'in/old.sh': '$A', 'out/old.sh': '' });
    fs.chmodSync(`${folder}/in/new.sh`, 0o700);
    fs.chmodSync(`${folder}/out/old.sh`, 0o400);
    await run(folder, { input: 'in', output: 'out' });
    expect(
      ['new', 'old'].map((name) => fs.statSync(`${folder}/out/${name}.sh`).mode & 0o777),
    ).toEqual([0o700, 0o400]);
  });
});

describe('Windows paths', () => {
  const paths = new Paths('d:\\a\\repo', path.win32);
  const nothing = () => undefined;

  test.each([
    ['k8s\\**\\*.tmpl', 'out\\**\\*', 'D:/a/repo/k8s/api/app.yaml.tmpl', 'out/api/app.yaml'],
    ['D:\\a\\repo\\k8s\\*.yaml', '..\\out\\', 'D:/a/repo/k8s/a.yaml', '../out/a.yaml'],
    ['c:\\*.yaml', 'E:\\out', 'C:/a.yaml', 'E:/out/a.yaml'],
    ['\\\\host\\share\\**\\*.yaml', '.\\out\\*.yml', '//host/share/x/a.yaml', 'out/a.yml'],
  ])('%s to %s', (input, output, file, expected) => {
    const selection = new Selection([input], paths, nothing);
    expect(selection.includes(file)).toBe(true);
    const rule = outputRule(output, selection.lines[0].target, paths, nothing);
    expect(paths.relative(rule.pathFor(file))).toBe(expected);
  });

  test('exclusions take backslashes, and containment ignores case', () => {
    const selection = new Selection(['**\\*.yaml', '!k8s\\old'], paths, nothing);
    expect(
      ['k8s/old/a.yaml', 'k8s/a.yaml'].map((name) => selection.includes(`D:/a/repo/${name}`)),
    ).toEqual([false, true]);
    expect(
      ['D:/A/Repo/x', 'D:/a/repo2/x', 'C:/a/repo/x'].map((file) =>
        paths.contains(paths.root, file),
      ),
    ).toEqual([true, false, false]);
  });
});
