import fs from 'node:fs';
import { GITHUB_OPTIONS } from '../../src/action/options.js';
import { OPTIONS } from '../../src/options/table.js';
import { describeIf, filesIn, isPosix } from '../support/project.js';
import { ACTION, runAction } from '../support/runner.js';

const FILES = {
  'deploy/k8s/app.yaml': 'image: web:${TAG}\npassword: ${PW}\nlevel: ${LEVEL:-info}\n',
  'deploy/k8s/nginx.conf': 'listen $PORT; return 301 $host;\n',
};
const INPUTS = {
  'working-directory': 'deploy',
  input: 'k8s/*',
  output: 'out/',
  allow: 'TAG PORT LEVEL',
  secrets: 'PW OLD',
};
const ENV = { TAG: 'v1', PORT: '80', PW: 'a #"b"' };
const start = (inputs, env) =>
  runAction({ files: FILES, inputs: { ...INPUTS, ...inputs }, env: { ...ENV, ...env } });

test('action.yml has the options and defaults that the code declares', () => {
  const declared = Object.entries({ ...OPTIONS, ...GITHUB_OPTIONS }).map(([name, option]) => [
    name,
    option.default,
  ]);
  const inAction = Object.entries(ACTION.inputs).map(([name, input]) => [
    name,
    name === 'token' ? undefined : input.default,
  ]);
  expect(inAction.sort()).toEqual(declared.sort());
  for (const [name, { choices = [] }] of Object.entries(OPTIONS)) {
    for (const choice of choices)
      expect(ACTION.inputs[name].description).toContain(`\`${choice}\``);
  }
});

test('renders files, and sets the outputs and the report', async () => {
  const run = await start();
  expect(run).toMatchObject({ status: 0, errors: [], warnings: [], summary: '' });
  expect(run.read('deploy/out/app.yaml')).toBe(
    'image: web:v1\npassword: "a #\\"b\\""\nlevel: info\n',
  );
  expect(run.outputs).toEqual({
    files: '["out/app.yaml","out/nginx.conf"]',
    variables: '["LEVEL","PORT","PW","TAG"]',
    missing: '[]',
    replacements: '4',
    report: expect.any(String),
  });
  expect(Object.keys(run.outputs)).toEqual(Object.keys(ACTION.outputs));
  expect(run.report).toMatchObject({ version: 1, unused: ['OLD'], problems: [] });
  expect(run.report.files[0]).toEqual({
    input: 'k8s/app.yaml',
    output: 'out/app.yaml',
    format: 'yaml',
    status: 'written',
  });
  expect(run.report.variables[2]).toEqual({
    name: 'PW',
    status: 'set',
    source: 'env',
    secret: true,
    required: true,
    locations: [{ file: 'k8s/app.yaml', line: 2, column: 11 }],
  });
  expect(run.log).not.toMatch(/Left alone|not shown/);
  expect(run.report.variables.at(-1)).toMatchObject({ name: 'host', status: 'ignored' });
});

test('reports the problems of all files, at their places in the workspace, and writes nothing', async () => {
  const run = await start({}, { TAG: undefined, TAGS: 'v1', PORT: undefined });
  expect(run.status).toBe(1);
  expect(run.errors).toMatchObject([
    {
      file: 'deploy/k8s/app.yaml',
      line: '1',
      col: '12',
      message: expect.stringMatching(
        /^deploy\/k8s\/app.yaml:1:12: TAG is not set.*Did you mean TAGS\?/,
      ),
    },
    { file: 'deploy/k8s/nginx.conf', line: '1', col: '8' },
  ]);
  expect(run.outputs.missing).toBe('["PORT","TAG"]');
  expect(run.summary).toContain('**Missing:** `PORT`, `TAG`');
  expect(run.summary).toContain(
    '(https://git.example/acme/shop/blob/abc123/deploy/k8s/app.yaml#L1)',
  );
  expect(run.summary).toContain('| 🔒 `PW` | set | `out/app.yaml` |');
  expect(filesIn(run.workspace)).toEqual(FILES);
});

test.each([
  ['dry-run', 0, 'warnings'],
  ['check', 1, 'errors'],
])('%s lists the variables and writes nothing', async (input, status, level) => {
  const run = await start({ [input]: ' TRUE ' }, { TAG: undefined });
  expect(run.status).toBe(status);
  expect(run[level]).toHaveLength(1);
  expect(run.log).toMatch(/^TAG +missing +yes +k8s\/app.yaml:1:12\r?$/m);
  expect(run.report.files.map((file) => file.status)).toEqual(['planned', 'planned']);
  expect(run.log.match(/\$host/g)).toHaveLength(1);
  expect(run.summary).toContain('**Declared but unused:** `OLD`');
  expect(filesIn(run.workspace)).toEqual(FILES);
});

test('summary: true and false override auto', async () => {
  expect((await start({ summary: 'true' })).summary).toContain('Filled 4 references in 2 files');
  expect((await start({ summary: 'false', check: 'true' })).summary).toBe('');
});

test('an empty input takes its default', async () => {
  const blank = Object.fromEntries(Object.keys(ACTION.inputs).map((name) => [name, '']));
  const run = await runAction({
    files: { a: '$A {{env A}}' },
    inputs: { ...blank, input: 'a' },
    env: { A: '1' },
  });
  expect(run.read('a')).toBe('1 1');
});

test.each([
  [{ 'on-missing': 'explode' }, /"on-missing" must be one of: error, warn, keep, empty/],
  [{ recursive: 'yes' }, /"recursive" must be one of: false, true/],
  [{ summary: 'sometimes' }, /"summary" must be one of/],
  [{ syntax: 'mustache' }, /"syntax" takes shell/],
  [{ syntax: 'gnu shell' }, /"syntax" takes gnu or/],
  [{ secrets: 'PW hunter-2' }, /^(?!.*hunter).*"secrets".*entry 2/],
  [{ input: '' }, /"input" is required/],
  [{ input: 'k8s/*.nope' }, /No file matches the input "k8s\/\*.nope"/],
  [{ output: 'one.yaml' }, /k8s\/app.yaml and k8s\/nginx.conf would both be written to one.yaml/],
  [{ 'working-directory': 'nowhere' }, /working-directory "nowhere" is not a folder/],
  [{ 'env-files': 'k8s/nginx.conf' }, /^deploy\/k8s\/nginx.conf:1: This line is not NAME=value/],
  [
    { 'env-files': 'absent.env', 'dry-run': 'true' },
    /absent.env: Cannot read the file: it does not exist/,
  ],
  [{ variables: '\nA=1\nA=2' }, /^variables, line 3: A is given twice/],
])('%j is one clear error', async (inputs, message) => {
  const run = await start(inputs);
  expect(run).toMatchObject({
    status: 1,
    stderr: '',
    errors: [{ message: expect.stringMatching(message) }],
  });
  expect(filesIn(run.workspace)).toEqual(FILES);
});

test('later sources win', async () => {
  const files = { t: '$A $B $C $D', 'one.env': 'B=1\nC=1\nD=1', 'two.json': '{"C": 2, "D": 2}' };
  const inputs = { input: 't', 'env-files': 'one.env\ntwo.json', variables: 'D: 3' };
  const run = await runAction({ files, inputs, env: { A: '0', B: '0' } });
  expect(run.read('t')).toBe('0 1 2 3');
  expect(run.report.variables.map(({ source }) => source)).toEqual([
    'env',
    'one.env',
    'two.json',
    'variables',
  ]);
});

test("the runner's credentials are blocked, and a user's own names are not", async () => {
  const files = {
    t: '$INPUT_TOKEN $ACTIONS_RUNTIME_TOKEN ${github_token} $INPUT_DIR $GITHUB_TOKEN',
  };
  const inputs = { input: 't', allow: '*', variables: '{"github_token": "x"}' };
  const run = await runAction({
    files,
    inputs,
    env: { ACTIONS_RUNTIME_TOKEN: 'x', INPUT_DIR: 'x', GITHUB_TOKEN: 'x' },
  });
  expect(run.errors).toHaveLength(3);
  expect(run.outputs.variables).toBe('["GITHUB_TOKEN","INPUT_DIR"]');
});

test.each([
  [{ GITHUB_EVENT_NAME: 'pull_request_target' }, /pull_request_target.*allow/],
  [{ GITHUB_EVENT_NAME: 'workflow_run' }, /workflow_run/],
  [{ HOME: '/home/runner' }, /HOME is filled with the runner's own value/],
])('%j gets a warning only with no list', async (env, message) => {
  const warnings = async (allow) =>
    (await runAction({ files: { t: '${HOME:-}' }, inputs: { input: 't', allow }, env })).warnings;
  expect(await warnings('')).toMatchObject([{ message: expect.stringMatching(message) }]);
  expect(await warnings('HOME')).toEqual([]);
});

test('masks come first, line by line, with the derived forms and without short ones', async () => {
  const files = { 't.yaml': 'a: ${PW^^} ${PW:0:3}\nb: ${PW|base64}\nc: "${PW}"\nd: $NOPE' };
  const env = { PW: 'pass"word', KEY: '{\n  "k": "line"\n}', PIN: '123' };
  const run = await runAction({
    files,
    inputs: { input: 't.yaml', secrets: 'PW KEY PIN', allow: 'NOPE' },
    env,
  });
  expect(run.masks.sort()).toEqual([
    '  "k": "line"',
    'PASS"WORD',
    'cGFzcyJ3b3Jk',
    'pass"word',
    'pass\\"word',
  ]);
  expect(run.stdout.split('\n').findIndex((line) => !line.startsWith('::add-mask::'))).toBe(
    run.masks.length,
  );
});

test('a flood of problems gives views of bounded size, which say what they left out', async () => {
  const files = { t: Array.from({ length: 30_000 }, (_, n) => `\${NAME_${n}}`).join(' ') };
  const run = await runAction({ files, inputs: { input: 't', check: 'true' } });
  expect(run.log.length).toBeLessThan(100_000);
  expect(run.log).toContain('Left out here');
  expect(Buffer.byteLength(run.summary)).toBeLessThan(1024 * 1024);
  expect(run.summary).toContain('Left out here');
  expect(Buffer.byteLength(Object.values(run.outputs).join(''), 'utf16le')).toBeLessThan(1e6);
  expect(run.report.variables).toHaveLength(30_000);
});

test('locations holds the first 100', async () => {
  const run = await runAction({
    files: { a: '$A\n'.repeat(70), b: '$A\n'.repeat(70) },
    inputs: { input: '*' },
    env: { A: '1' },
  });
  const { locations } = run.report.variables[0];
  expect([locations.length, locations.at(-1)]).toEqual([100, { file: 'b', line: 30, column: 1 }]);
});

describeIf(isPosix, 'file names with any character', 'file names and template text', () => {
  test('stay text in the log and the summary', async () => {
    const trick = '\n::notice::x ##[group]y <img src=x> [a](b) @someone | `c` #1 \x1b[2J';
    const files = { [`::debug::${trick}.txt`]: `\${A:?${trick.slice(1)} https://a.example}` };
    const run = await runAction({ files, inputs: { input: '*.txt', check: 'true' } });
    expect(run.commands.map(({ name }) => name)).toEqual(['error']);
    expect(run.log).not.toMatch(/##\[|\x1b/);
    expect(run.summary).not.toMatch(/<img|\[a\]|@someone|`c`| #1|https:\/\/a\./);
    expect(JSON.parse(run.outputs.files)).toEqual(fs.readdirSync(run.workspace));
  });
});
