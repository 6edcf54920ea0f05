import fc from 'fast-check';
import { startGitHub } from '../support/github.js';
import { filesIn } from '../support/project.js';
import { isFullRun, runs, textOf } from '../support/properties.js';
import { Job, envfill, runAction } from '../support/runner.js';

const PW = 'k9$vTq82LmzR4w';
const VIEWS = { summary: 'true', comment: 'true' };

/** All that a job shows: what the runner masks, with its masks, and the rest as it is. */
function shownBy(job, github) {
  const views = job.steps.flatMap(({ run }) => [
    job.masked(run.log),
    job.masked(run.summary),
    ...run.commands.map(({ file = '' }) => file),
    ...Object.values(run.outputs),
  ]);
  const requests = github.requests.map(({ route, text }) => route + text);
  const posted = github.comments.map(({ body }) => body);
  const decoded = posted.map((body) =>
    body.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  );
  return [...views, ...requests, ...decoded, ...Object.values(filesIn(job.temp))].join('\n');
}

function piecesShown(secret, text) {
  const pieces = Array.from({ length: secret.length - 7 }, (_, at) => secret.slice(at, at + 8));
  return pieces.filter((piece) => text.includes(piece));
}

async function twoSteps(template, secret, first, second, env = {}) {
  const github = await startGitHub({
    changed: [{ filename: 't.txt', status: 'added' }],
    contents: { head: { 't.txt': template } },
  });
  const job = new Job({ 't.txt': template, 'e.json': JSON.stringify({ PW: secret }) });
  const base = { input: 't.txt', ...VIEWS };
  await job.step({ inputs: { ...base, ...first }, env: { ...github.env, PW: secret, ...env } });
  const run = await job.step({
    inputs: { ...base, 'comment-key': '2', ...second },
    env: github.env,
  });
  expect(github.comments).toHaveLength(2);
  return { job, run, github, shown: shownBy(job, github) };
}

describe('after a step has filled a secret in', () => {
  test.each([
    [PW, { secrets: 'PW' }],
    [PW, {}],
    ['k9$UPPERCASE123', {}],
    ['k9${vTq82LmzR4w}', {}],
    ['k9${A:?vTq82 Lmz-R4w}', {}],
    ['k9${A:-vTq82-LmzR4w}', {}],
    ['k9{{env vTq82LmzR4w}}', {}],
  ])('the next one shows no piece of %s (%j)', async (secret, first) => {
    const { run, shown } = await twoSteps('a $PW', secret, first, { 'dry-run': 'true' });
    expect(run.report.variables).toMatchObject([{ name: '***', locations: [{ line: 1 }] }]);
    expect(piecesShown(secret, shown)).toEqual([]);
  });

  test('the next one still fails on a piece that looks missing, and says why it has no name', async () => {
    const { run } = await twoSteps('a $PW', 'k9$UPPERCASE123', {}, {});
    expect(run).toMatchObject({ status: 1, outputs: { missing: '["***"]' } });
    expect(run.errors[0].message).toMatch(/^t.txt:1:5: \*\*\* is not set.*an earlier step/);
  });

  test.each([
    ['$PW $host ${LATER}', { secrets: 'PW' }],
    ['$PW $host $${LATER}', {}],
    ['#{PW}# $host ${LATER}', { syntax: '#{NAME}#' }],
  ])("the names that %s spelt are the next one's to show", async (template, first) => {
    const { run } = await twoSteps(template, PW, first, {});
    expect(run.report.variables.map(({ name }) => name)).toEqual(['LATER', 'host', '***']);
    expect(run.errors[0].message).toMatch(/LATER is not set(?!.*\*\*\*)/);
  });

  test('a third step does not learn the piece from the second', async () => {
    const { job, github } = await twoSteps('$PW $B', PW, { allow: 'PW' }, { variables: 'B=1' });
    await job.step({ inputs: { input: 't.txt', 'dry-run': 'true' } });
    expect(piecesShown(PW, shownBy(job, github))).toEqual([]);
  });

  test('the command hides the pieces of the secrets that it is given', async () => {
    const options = { stdin: `a ${PW}`, env: { PW } };
    const { stdout } = await envfill(['--secrets', 'PW', '--json'], options);
    expect(JSON.parse(stdout).variables).toMatchObject([{ name: '***' }]);
  });
});

describe('a value in place of a name', () => {
  test.each(['hunter2', 'Tq82LmzR4w', 'correct_horse', 'AKIA4QZ7XW2LM9TR'])(
    '%s is only counted',
    async (value) => {
      const { run, github, shown } = await twoSteps(
        'a',
        'x',
        {},
        { secrets: `${value} OLD_TOKEN` },
      );
      expect(shown).not.toContain(value);
      expect(run.report.unused.sort()).toEqual(['***', 'OLD_TOKEN']);
      expect(github.comments[1].body).toContain(
        '**Declared but unused:** 2 names that nothing sets',
      );
    },
  );

  test('an unused name that is set, or plainly a name in allow, is shown', async () => {
    const second = { secrets: 'old_key', allow: 'imageTag OLD', variables: 'old_key=value' };
    const { github } = await twoSteps('a', 'x', {}, second);
    expect(github.comments[1].body).toContain('`OLD`, `imageTag`, `old_key`');
  });
});

test('a declared name that is not set is shown, however long its words are', async () => {
  const names = ['CONNECTIONSTRING', 'OAUTH2CLIENTSECRET', 'applicationinsightsKey'];
  const run = await runAction({
    files: { t: '${CONNECTIONSTRNG}' },
    inputs: { input: 't', secrets: `${names[0]} ${names[1]}`, allow: names[2] },
  });
  expect(run.warnings[0].message).toContain('Did you mean CONNECTIONSTRING,');
  expect(run.report.unused).toEqual(names);
});

test('a secret that another tool put into the template shows in no message', async () => {
  const PW = 'k9${A:?vTq82 Lmz-R4w} __QZXJVKWQ__ {{env qzxjvkwz}}';
  const run = await runAction({
    files: { t: PW },
    inputs: { input: 't', secrets: 'PW', allow: '*' },
    env: { PW },
  });
  expect(run.errors).toHaveLength(2);
  expect(piecesShown(PW, JSON.stringify([run.log, run.report, run.outputs]))).toEqual([]);
});

test('the record that steps share is the same for two secrets of one length', async () => {
  const job = new Job();
  const recordWith = async (secret) => {
    const inputs = { template: `$HOST ${secret}`, output: `out/${secret}.txt`, secrets: 'PW' };
    const run = await job.step({
      inputs: { ...inputs, allow: 'HOST' },
      env: { PW: secret, HOST: 'h' },
    });
    expect(run.status).toBe(0);
    return filesIn(job.temp)['envfill-filled.jsonl'].trim().split('\n').at(-1);
  };
  const first = await recordWith('k9@vTq8%Lm#R4wZx');
  expect(JSON.parse(first)).toMatchObject({ files: { length: 1 }, names: { length: 1 } });
  expect(await recordWith('p2@Xyz7%Qr#B5nMc')).toBe(first);
});

test('the names of one notice are hidden each by its own file', async () => {
  const job = new Job({ 'a.txt': '$OPEN ${K}', 'b.txt': '$PW' });
  await job.step({ inputs: { input: 'b.txt' }, env: { PW: 'k9$${QZXJVKWQZX}$WKVJXZQWKV' } });
  const run = await job.step({ inputs: { input: '*.txt', allow: 'K' }, env: { K: '1' } });
  expect(run.notices).toMatchObject([{ message: expect.stringContaining('OPEN, ***.') }]);
  expect(JSON.stringify([run.log, run.report])).not.toMatch(/QZXJVKW|WKVJXZQ/);
});

test('set, run twice on one file, shows nothing of what the first run wrote', async () => {
  const job = new Job({ 'a.yaml': 'env:\n  - value: CHANGEME\n' });
  const inputs = { input: 'a.yaml', set: 'env[value=CHANGEME].value=${PW}', summary: 'true' };
  const env = { PW: 'Zq8vT3mLp0Xw7' };
  expect((await job.step({ inputs, env })).read('a.yaml')).toContain(env.PW);
  const { status, log, summary, report } = await job.step({ inputs, env });
  expect([status, piecesShown(env.PW, JSON.stringify([log, summary, report]))]).toEqual([1, []]);
});

describe('a secret in a path', () => {
  test.each(['Tq82LmzR4w', 'a_b@c*d#e~f', 'pin7'])('%s is not in the comment', async (secret) => {
    const { github } = await twoSteps(
      '$PW',
      secret,
      { secrets: 'PW', output: `out/${secret}.txt` },
      {},
    );
    expect(github.comments[0].body).toMatch(/`out\/\*\*\*.*txt`/);
    expect(github.comments[0].body).not.toContain(secret);
  });

  test('is not in the outputs, with a warning, nor in those of a step that reads the file', async () => {
    const first = { secrets: 'PW', output: 'out/Tq82LmzR4w.txt' };
    const { job, shown } = await twoSteps('$PW', 'Tq82LmzR4w', first, {
      input: 'out/*',
      output: 'o/',
    });
    expect(job.steps[0].run).toMatchObject({
      outputs: { files: '["out/***.txt"]' },
      warnings: [{ message: expect.stringContaining('A path holds a secret') }],
    });
    expect(shown).not.toContain('Tq82LmzR');
  });

  test("is not in a later step's hint of a close path", async () => {
    const first = { secrets: 'PW', output: 'out/Tq82LmzR4w.yaml' };
    const { run, shown } = await twoSteps('$PW', 'Tq82LmzR4w', first, { input: 'out/*.yml' });
    expect(run.errors[0].message).toContain('Did you mean ***');
    expect(shown).not.toContain('Tq82LmzR');
  });

  test("a plain word that is in a template's name anyway stays in the outputs", async () => {
    const run = await runAction({
      files: { 'postgres.yaml': 'a: $DB_USER' },
      inputs: { input: 'postgres.yaml', secrets: 'DB_USER' },
      env: { DB_USER: 'postgres' },
    });
    expect(run).toMatchObject({ warnings: [], outputs: { files: '["postgres.yaml"]' } });
  });
});

describe('masks', () => {
  const masksOf = async (secrets, env, template = '') =>
    (await runAction({ files: { t: template }, inputs: { input: 't', secrets }, env })).masks;

  test("a pattern spares the runner's variables and their forms, and no others", async () => {
    const env = { CI: 'true', GITHUB_REF_NAME: 'main', GITHUB_CLIENT_SECRET: 'hush-hush' };
    expect(await masksOf('*', env, '${GITHUB_SHA^^}')).toEqual(['hush-hush']);
    expect(await masksOf('GITHUB_REF_NAME', env)).toEqual(['main']);
  });

  test('a pattern spares HOME and its like, unless the list spells them out', async () => {
    const env = { HOME: '/home/runner', PATH: '/usr/bin', USER: 'runner', LC_ALL: 'C.UTF-8' };
    expect(await masksOf('*', { ...env, LC_API_KEY: 'hush-hush' })).toEqual(['hush-hush']);
    expect(await masksOf('* USER', env)).toEqual(['runner']);
  });

  test('true, false and null are none', async () => {
    expect(await masksOf('A B C', { A: 'true', B: 'false', C: 'null\nvalue' })).toEqual(['value']);
  });

  test('the fragments that look like names are', async () => {
    const value = 'a$b.$word.$longerword';
    expect(await masksOf('A', { A: value })).toEqual([value, '$longerword', 'longerword', '$word']);
  });
});

// Random letters, so that a piece is never one of our own words, among the signs of every syntax.
const word = fc.oneof(
  ...['QZXJVKW', 'qzxjvkw', 'QZXJqzxj0379_'].map((letters) =>
    fc
      .array(fc.constantFrom(...letters), { minLength: 3, maxLength: 14, size: 'max' })
      .map((chars) => chars.join('')),
  ),
);
const SIGNS = [
  '$',
  '$',
  '${',
  '}',
  ':-',
  ':?',
  '|',
  '{{env ',
  '}}',
  '#{',
  '}#',
  '__',
  ' ',
  ',',
  '/',
  '.',
  '-',
  '=',
  '@',
  '"',
  '\n',
];
const secrets = fc
  .array(fc.tuple(textOf(SIGNS, 2), word), { minLength: 2, maxLength: 5 })
  .map((parts) => parts.flat().join(''))
  .filter((secret) => secret.length >= 12);

const CARRIERS = {
  env: () => ({}),
  'env, not declared': () => ({ secrets: '' }),
  variables: (secret) => ({ variables: JSON.stringify({ PW: secret }) }),
  'an env file': () => ({ 'env-files': 'e.json' }),
  secrets: (secret) => ({ secrets: `PW ${secret}` }),
  output: (secret) => ({ output: `out/${secret}.txt` }),
  'the output of a line': (secret) => ({ input: `t.txt\nt.txt => out/${secret}` }),
  ...Object.fromEntries(
    ['input', 'working-directory', 'env-files', 'allow', 'raw', 'comment-key'].map((name) => [
      name,
      (secret) => ({ [name]: secret }),
    ]),
  ),
};
/** A secret in these is a path to nothing, so the first step ends with an error. */
const NEVER_FILL = ['input', 'working-directory', 'env-files'];
const SECOND_STEPS = [
  {},
  { 'dry-run': 'true' },
  { check: 'true', allow: '*' },
  { allow: 'OTHER', 'on-unlisted': 'error' },
  { syntax: 'shell env #{NAME}# __NAME__', 'on-missing': 'warn' },
];

test.each(Object.entries(CARRIERS))(
  'two steps show no piece of a secret in %s',
  async (name, carry) => {
    const templates = fc.constantFrom('a $PW b', '$host${PW}_tail ${PW|base64}\n$PW');
    let filled = false;
    const property = fc.asyncProperty(
      secrets,
      templates,
      fc.constantFrom(...SECOND_STEPS),
      async (secret, template, second) => {
        const first = { secrets: 'PW', ...carry(secret) };
        const { job, shown } = await twoSteps(template, secret, first, {
          input: '**/*.txt',
          ...second,
        });
        filled ||= Object.entries(filesIn(job.workspace)).some(
          ([file, text]) => file !== 'e.json' && text.includes(secret),
        );
        expect(piecesShown(secret, shown)).toEqual([]);
      },
    );
    const { seed, numRuns } = runs(2);
    // Few random secrets have a long piece that reads as a name, so each run starts with two that do.
    const examples = [
      [PW, 'a $PW b', { 'dry-run': 'true' }],
      ['Tq82LmzR4w_x', 'a $PW b', {}],
    ];
    await fc.assert(property, {
      seed: seed + name.length,
      numRuns: examples.length + (isFullRun ? numRuns : 0),
      examples,
      endOnFailure: true,
    });
    expect(filled).toBe(!NEVER_FILL.includes(name));
  },
);
