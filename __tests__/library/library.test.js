import * as library from '../../src/library/index.js';
import { filesIn, folderWith } from '../support/project.js';
import { envfill, runAction } from '../support/runner.js';

const { RenderError, render, renderFiles, scan } = library;

test('exports only what it promises', () => {
  expect(Object.keys(library).sort()).toEqual(['RenderError', 'render', 'renderFiles', 'scan']);
});

test('onWarning hears of warnings, and the result is the same', () => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  expect(render('a\n$E', { variables: { E: '' }, onWarning })).toBe('a\n');
  expect(warnings).toEqual([
    {
      level: 'warning',
      code: 'empty-value',
      message: expect.stringMatching(/^E is empty/),
      line: 2,
      column: 1,
    },
  ]);
  expect(() => render('$E', { variables: { E: '' }, strict: true })).toThrow(/E is empty/);
});

test('template and set are options too', async () => {
  const workingDirectory = folderWith({ 'a.json': '{"k": "old"}', v: 'x"' });
  const options = { workingDirectory, variables: {}, valueFiles: ['V=v'] };
  await renderFiles({
    ...options,
    template: 'k: ${V} #1\n',
    output: 'b.toml',
    escape: ['*.toml => yaml'],
  });
  await renderFiles({ ...options, input: 'a.json', set: ['k=${V}'] });
  expect(filesIn(workingDirectory)).toMatchObject({
    'a.json': '{"k": "x\\""}',
    'b.toml': 'k: x" #1\n',
  });
  expect(render('k: 1', { set: 'k=2', escape: 'yaml' })).toBe('k: 2');
});

test('variables default to the environment, and take its place', () => {
  process.env.ENVFILL_TEST = 'from env';
  expect(render('\ufeff$ENVFILL_TEST')).toBe('\ufefffrom env');
  expect(render('${ENVFILL_TEST:-unset} $N', { variables: { N: 1 } })).toBe('unset 1');
});

test("a copy of the environment keeps the runner's credentials blocked", () => {
  expect(() =>
    render('$ACTIONS_RUNTIME_TOKEN', { variables: { ACTIONS_RUNTIME_TOKEN: 'x' } }),
  ).toThrow('blocked');
});

test('a RenderError has every problem, with its place', () => {
  const fails = () => render('$A\n ${B}', { variables: {} });
  expect(fails).toThrow(RenderError);
  expect(fails).toThrow(/^1:1: A is not set.*\n2:2: B is not set/);
  const problems = [1, 2].map((n) => ({
    level: 'error',
    code: 'missing',
    message: expect.any(String),
    line: n,
    column: n,
  }));
  expect(fails).toThrow(expect.objectContaining({ name: 'RenderError', problems }));
});

test.each([
  [{ secret: ['A'] }, 'Did you mean secrets?'],
  [{ onMissing: 'no' }, 'onMissing must be one of'],
  [{ allow: [1] }, 'allow takes an array of strings'],
  [{ variables: 'A=1' }, 'variables takes a record'],
  [{ envFiles: ['a'] }, 'only for renderFiles'],
])('the options %j are refused', (options, message) => {
  expect(() => render('', options)).toThrow(message);
});

test('scan lists every reference in order', () => {
  expect(
    scan('a: ${A:-$B} $${C} ${a.b}\n# $D\nb: {{env A}}', { variables: {}, escape: 'yaml' }),
  ).toEqual([
    { name: 'A', line: 1, column: 4, required: false },
    { name: 'B', line: 1, column: 9, required: true },
    { name: 'A', line: 3, column: 4, required: true },
  ]);
  expect(scan('$host', { variables: {} })).toMatchObject([{ name: 'host', required: false }]);
  expect(scan('$A'.repeat(300))).toHaveLength(300);
});

test.each([
  ['a run that works', 'PW OLD', 0],
  ['a run that fails', 'PW NOPE', 1],
])('%s gives the same files and report through all three entries', async (_, secrets, status) => {
  const files = {
    'in/a.yaml.tmpl': 'a: $PW\nb: $TAG\nc: $NOPE',
    'in/b/c.json.tmpl': '["$PW", $L]',
    'v.env': 'L=[1]\nPW="a\\n#"',
  };
  const [viaCommand, viaLibrary] = [folderWith(files), folderWith(files)];
  const [input, output] = ['in/**/*.tmpl', 'out/**/*'];

  const action = await runAction({
    files,
    inputs: { input, output, secrets, 'env-files': 'v.env', variables: 'TAG=1.10' },
  });
  const command = await envfill(
    [input, '-o', output, '--secrets', secrets, '--env-file', 'v.env', '-e', 'TAG=1.10', '--json'],
    { cwd: viaCommand },
  );
  const options = {
    input: [input],
    output,
    secrets: secrets.split(' '),
    envFiles: ['v.env'],
    variables: { TAG: '1.10' },
  };
  const report = await renderFiles({ workingDirectory: viaLibrary, ...options }).catch(
    (error) => error.report,
  );

  expect([action.status, command.status]).toEqual([status, status]);
  // Only the action tells how to pass a missing secret in a workflow.
  const shared = JSON.parse(
    JSON.stringify(action.report).replace(
      /Add the line .*? If it may be empty,/,
      'Set it. If it may be empty,',
    ),
  );
  expect([JSON.parse(command.stdout), report]).toEqual([shared, shared]);
  expect([filesIn(viaCommand), filesIn(viaLibrary)]).toEqual([
    filesIn(action.workspace),
    filesIn(action.workspace),
  ]);
  expect(Object.keys(filesIn(viaLibrary))).toHaveLength(status === 0 ? 5 : 3);
});
