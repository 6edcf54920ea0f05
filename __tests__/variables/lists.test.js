import { renderFiles } from '../../src/library/render-files.js';
import { prepare } from '../../src/library/prepare.js';
import { parseValues } from '../../src/variables/values.js';
import { tableRows } from '../support/documents.js';
import { fill } from '../support/engine.js';
import { folderWith, read } from '../support/project.js';
import { runAction } from '../support/runner.js';

/** The problems and notices of a run on files, in this process. */
async function messagesOf(files, options) {
  const all = { workingDirectory: folderWith(files), input: 't', variables: {}, ...options };
  const { problems, notices } = await renderFiles(all).catch((error) => error.report);
  return [...problems, ...notices].map(
    ({ level, code, message }) => `${level} ${code}: ${message}`,
  );
}

const only = (pattern) => [expect.stringMatching(pattern)];
const ABC = { A: 'a', B: 'b', C: 'c' };

describe('a list', () => {
  test.each([
    '- A\n- B',
    '# Images\r\n  - "A" # the app\r\n  - \'B\'\r\n',
    '["A","B"]',
    '[\n  "A",\n  "B"\n]\n',
    '[A, B]',
    '["***","A","B"]',
    'A\n#C\nB',
    "- '*'\n- '!C'",
  ])('may be %j', (allow) => {
    expect(fill('$A$B$C', ABC, { allow: [allow] }).text).toBe('ab$C');
  });

  test.each(['# Values\n- a b.env\n- "#c"', '["a b.env", "#c"]', 'a b.env\n# old\n#c'])(
    'of files may be %j',
    async (list) => {
      const files = { t: '$A $C', 'a b.env': 'A=1', '#c': 'C=2' };
      expect(await messagesOf(files, { envFiles: [list] })).toEqual([]);
    },
  );

  test.each(['[]', '# none yet'])('%j admits no name', (allow) => {
    expect(fill('$A', ABC, { allow: [allow] }).text).toBe('$A');
  });

  test.each([
    'PW: hunter2',
    'PW=hunter2\nKEY=hunter2',
    'OLD\nexport PW = hunter2',
    '- PW: "hunter2!"',
    '{\n  "PW": "hunter2"\n}',
  ])('%j in secrets is one error, with no value', async (secrets) => {
    const messages = await messagesOf({ t: '$PW' }, { secrets: [secrets] });
    expect(messages).toEqual(only(/^error.*Move the values.*env:/));
    expect(messages[0]).not.toContain('hunter2');
  });

  test.each([
    ['${A}', {}, /^warning unlisted.*set in v\.env, but a step with allow/],
    ['${A}', { onUnlisted: 'error' }, /^error unlisted.*set in v\.env, but a step with allow/],
    ['${a}', {}, /^notice unfilled.*With allow, names from variables and files/],
  ])('says why %s from a file is unlisted (%j)', async (t, options, message) => {
    const all = { envFiles: ['v.env'], allow: ['TAG'], ...options };
    expect(await messagesOf({ t, 'v.env': 'A=1\na=1' }, all)).toEqual(only(message));
  });
});

describe("the security page's table of readable names", () => {
  const KINDS = ['allowed', 'declared', 'excluded', 'other'];
  const WORDS = {
    All: KINDS,
    Allowed: ['allowed'],
    Declared: ['declared'],
    'Allowed or declared': ['allowed', 'declared'],
    'Not excluded': ['allowed', 'other'],
    'Not excluded or declared': ['allowed', 'declared', 'other'],
  };
  const ALLOW = { Given: '*_allowed', 'Only exclusions': '!*_excluded !*_declared' };

  test.each(tableRows(read('docs/variables.md'), '`allow`'))(
    '%s: allow %s, secrets %s',
    async (_, allow, secrets, fromEnvironment, fromStep) => {
      const pairs = (source) => KINDS.map((kind) => [`${source}_${kind}`, kind]);
      const lines = (source) =>
        pairs(source)
          .map((pair) => pair.join('='))
          .join('\n');
      const sources = ['env', 'input', 'file', 'value'];
      const t = sources.map((source) =>
        pairs(source)
          .map(([name]) => `\${${name}}`)
          .join(' '),
      );
      const run = await runAction({
        files: {
          t: t.join('\n'),
          e: lines('file'),
          ...Object.fromEntries(KINDS.map((kind) => [kind, kind])),
        },
        inputs: {
          ...{
            input: 't',
            variables: lines('input'),
            'env-files': 'e',
            'value-files': lines('value'),
          },
          ...{ allow: ALLOW[allow] ?? '', secrets: secrets === 'Given' ? '*_declared' : '' },
        },
        env: Object.fromEntries(pairs('env')),
      });
      const filled = run
        .read('t')
        .split('\n')
        .map((line) => line.split(' ').filter((word) => KINDS.includes(word)));
      expect(filled).toEqual(
        [fromEnvironment, fromStep, fromStep, fromStep].map((cell) => WORDS[cell]),
      );
    },
  );
});

describe("a script's own name is assigned only in code", () => {
  const after = (input, text) =>
    messagesOf({ [input]: `${text}\nu: \${URL}\n` }, { input, allow: ['TAG'] });

  test.each([
    ['a.yaml', 'note: ask ops for URL'],
    ['a.yaml', "a: it's # it's for URL in prod"],
    ['a.yaml', 'run: |\n  # URL=https://example.com'],
    ['a.sh', 'true # read URL'],
    ['a.js', '// URL = x'],
    ['a.js', '/*\n * URL=x\n */'],
    ['a.xml', '<!--\n URL=x -->'],
    ['a.sql.tmpl', 'SELECT 1; -- URL=x'],
    ['a.ini', '; URL=x'],
  ])('%s: %j does not', async (...given) => {
    expect(await after(...given)).toEqual(only(/^warning unlisted: URL/));
  });

  test.each([
    ['a.sh', 'echo "a # b" \'c // d\' ${#a} e#f; URL=x # set'],
    ['a.sh', 'rm -rf /* x\nURL=x\nls */'],
    ['a.sh', 'kubectl exec pod \\\n  -- env URL=x'],
    ['a.sh', 'for URL\ndo :; done'],
    ['a.yaml', 'a: "#!/bin/sh\\n for URL in a; do :; done"'],
  ])('%s: %j does', async (...given) => {
    expect(await after(...given)).toEqual(only(/^notice unfilled/));
  });
});

describe('toJSON(secrets)', () => {
  const STORE = { PW: 'reef-lamp', KEY: 'kelp-door', github_token: 'stand-in' };
  const json = JSON.stringify(STORE);

  test.each([
    [json, true, 'PW KEY github_token'],
    [json, false, 'PW KEY github_token'],
    [`[{"A": 1}, ${json}, {"KEY": "plain"}]`, true, 'PW github_token'],
    [`a: 1\ns: ${json}`, true, 's s.PW s.KEY s.github_token'],
    ['{"A": 1, "GITHUB_TOKEN": "x"}', true, ''],
    ['github_token = "x"\nregion = "west"', false, ''],
  ])('in %j (the input: %j) is %j', (text, isInput, names) => {
    expect([...parseValues(text, isInput).stored].join(' ')).toBe(names);
  });

  test('gives values that are masked, though not declared', () => {
    const { scope } = prepare('', { variables: STORE });
    expect(scope.lookup('KEY')).toMatchObject({ masked: true, secret: false });
  });

  test.each([
    [{ secrets: ['PW'] }, ['undeclared-secret']],
    [{ secrets: ['PW', 'KEY'] }, []],
    [{ secrets: ['PW'], allow: ['KEY'] }, []],
    [{}, []],
  ])('with %j an undeclared name is filled, and draws %j', (options, codes) => {
    expect(fill('$PW $KEY', STORE, options)).toMatchObject({ text: 'reef-lamp kelp-door', codes });
  });

  test('does not show a missing name inside one of its values', () => {
    const result = fill('$KEY', { ...STORE, KEY: 'k9${HUSH}' }, { recursive: true });
    expect(result.codes).toEqual(['missing-in-secret']);
    expect(JSON.stringify([result.problems, result.variables])).not.toContain('HUSH');
  });
});

describe('a secret from a file', () => {
  afterEach(() => delete process.env.ENVFILL_PW);

  test.each([
    ['reef-lamp', 'changeme', only(/^notice replaced-secret.*v\.env/)],
    ['reef-lamp', 'reef-lamp', []],
    ['', 'reef-lamp', []],
    ['', 'x42', only(/^notice short-secret.*v\.env/)],
  ])('with %j in the environment and %j in the file', async (inEnvironment, inFile, expected) => {
    process.env.ENVFILL_PW = inEnvironment;
    const files = { t: '$ENVFILL_PW', 'v.env': `ENVFILL_PW=${inFile}` };
    const options = { variables: process.env, envFiles: ['v.env'], secrets: ['ENVFILL_PW'] };
    expect(await messagesOf(files, options)).toEqual(expected);
  });

  test('is too short in a value file too, and never in the step', async () => {
    const options = { secrets: ['A', 'B'], valueFiles: ['A=a'], variables: { B: 'x42' } };
    expect(await messagesOf({ t: '$A$B', a: 'x42' }, options)).toEqual(only(/short-secret: .* A /));
  });
});

test.each([
  ['app:${TAG}', {}, /refers to TAG.*set recursive: true\./],
  ['app:$TAG', {}, /refers to TAG/],
  ['app:#{TAG}#', { syntax: 'braces #{NAME}#' }, /refers to TAG/],
  ['app:$TAG', { allow: ['V'] }, /list TAG in allow/],
  ['$V:more', {}, /another name/],
  ['app:${UNSET} $${TAG} TAG', {}, undefined],
  ['app:${TAG}', { recursive: true }, undefined],
  ['app:${TAG}', { secrets: ['V'] }, undefined],
])('%j in variables, with %j', (V, options, notice) => {
  expect(fill('${V}', { V, TAG: 'v1' }, options)).toMatchObject({
    problems: [],
    notices: notice ? only(notice) : [],
  });
});

test.each([
  ['$${A} pa$$word', {}, ['mixed-dollars']],
  ['$${a.b} $$', {}, ['mixed-dollars']],
  ['$${A} $${B}', {}, []],
  ['$A pa$$word', {}, []],
  ['$${A} pa$$word', { allow: ['A'] }, ['mixed-dollars']],
  ['$${A} pa$$word', { syntax: 'shell double-dollar' }, []],
])('the dollars of %j, with %j', (template, options, codes) => {
  expect(fill(template, ABC, options).codes).toEqual(codes);
});

describe('env files', () => {
  test('a no-break space counts as white space only beside the =', () => {
    const text = 'A\u00a0=\u00a0x\u00a0y\nB=\u202f"1\nC=\u00a02"\nD=\u00a0# none';
    expect(Object.fromEntries(parseValues(text, false).values)).toEqual({
      A: 'x\u00a0y',
      B: '1\nC=\u00a02',
      D: '',
    });
  });

  test.each([
    ['# Settings\n[database]\nA=1', /ini section/],
    ['A=1\n[remote "origin"]', /ini section/],
    ['{"A": 1}\nB=2', /follows the JSON/],
    ['{"A": 1}\n{"B": 2}', /follows the JSON/],
    ['{"A": 1', /not valid JSON/],
  ])('%j says what is wrong', async (text, message) => {
    expect(await messagesOf({ t: '', v: text }, { envFiles: ['v'] })).toEqual(only(message));
  });
});

describe('in the action', () => {
  const step = (t, inputs, env) =>
    runAction({ files: { t }, inputs: { input: 't', ...inputs }, env });

  test('a secret that is missing gets its line for env:, and only there', async () => {
    const template = '${UNSET} ${EMPTY} ${NEEDED:?} ${db-password}';
    const secrets = ['UNSET', 'EMPTY', 'NEEDED', 'db-password'];
    const { errors } = await step(template, { secrets: secrets.join(' ') }, { EMPTY: '' });
    expect(
      errors.map(({ message }) => /^[^{]*line (\S+ \$\{\{ \S+ \}\})/.exec(message)?.[1]),
    ).toEqual(secrets.map((name) => `${name}: \${{ secrets.${name.replace('-', '_')} }}`));
    const inLibrary = fill(template, { EMPTY: '' }, { secrets }).errors;
    expect([inLibrary.length, inLibrary.join().includes('${{')]).toEqual([4, false]);
  });

  test('an input that is nearly ours draws a notice, unless it is a variable', async () => {
    const near = { dry_run: 'true', secret: 'PW', 'env-file': 'v', workingDirectory: '.' };
    const env = { INPUT_VARIABLE: '1', INPUT_OUTPUTS: '1', INPUT_COMMAND: '1', INPUT_DIR: '1' };
    const run = await step('$INPUT_VARIABLE', { ...near, allow: '* INPUT_OUTPUTS' }, env);
    expect(run.notices.map(({ message }) => /mean (.*)\?/.exec(message)[1]).sort()).toEqual([
      'dry-run',
      'env-files',
      'secrets',
      'working-directory',
    ]);
  });

  test('so does one that keeps the step from starting', async () => {
    const run = await runAction({ inputs: { inputs: 't' } });
    expect(run.notices).toMatchObject([{ message: expect.stringContaining('mean input?') }]);
  });
});
