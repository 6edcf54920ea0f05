import path from 'node:path';
import { parse } from 'yaml';
import { runInProcess } from '../support/in-process.js';
import { CORPUS, corpus, describeIf, filesIn, folderWith } from '../support/project.js';
import { envfill, runAction } from '../support/runner.js';

// The lines that messages about lists give. Each test pastes them, as a user would.

const linesIn = (messages) => [
  ...new Set(messages.flatMap(({ message }) => message.match(/(?<=[Uu]se `).*?(?=`)/g) ?? [])),
];
const pasted = (messages) => parse(linesIn(messages).join('\n')) ?? {};
const codesOf = ({ messages }) => messages.map(({ code }) => code);

const FILE = { 'v.env': 'REGION=west\nUNUSED=1\n' };
const WITH_FILE = { 'env-files': 'v.env' };
const ENV = { TAG: 'v1', PW: 'reef-lamp', API_TOKEN: 'kelp-door', HOME: '/root', A: 'runner' };

// The template's name and text, the step's inputs, the lines, and the result with them.
test.each([
  ['t', '${TAG} ${A} ${B:-2}', { allow: 'TAG' }, ['allow: TAG A B'], 'v1 runner 2'],
  [
    't',
    '${TAG} ${A}',
    { allow: '- OLD_*\n- "!X"\n- $TAG' },
    ['allow: OLD_* TAG A !X'],
    'v1 runner',
  ],
  ['t', '${TAG} ${API_TOKEN}', { allow: 'TAG' }, ['secrets: API_TOKEN'], 'v1 kelp-door'],
  ['t', '${PW} ${API_TOKEN}', { secrets: 'PW' }, ['secrets: PW API_TOKEN'], 'reef-lamp kelp-door'],
  [
    't',
    '${PW} ${TAG} ${REGION}',
    { secrets: 'PW', ...WITH_FILE },
    ['allow: TAG REGION'],
    'reef-lamp v1 west',
  ],
  ['t', '${TAG} ${REGION}', { allow: 'TAG', ...WITH_FILE }, ['allow: TAG REGION'], 'v1 west'],
  ['t', '${TAG} ${ACTIONS_X}', { allow: 'TAG' }, ['allow: TAG !ACTIONS_X'], 'v1 ${ACTIONS_X}'],
  ['t', '${TAG} $${LATER}', { allow: 'TAG' }, ['syntax: shell env double-dollar'], 'v1 ${LATER}'],
  ['t', '${TAG} $HOME', { allow: '*' }, ["allow: '* !HOME'"], 'v1 $HOME'],
  ['a.sh', 'A=1; echo $A ${TAG}', { allow: '*' }, ["allow: '* !A'"], 'A=1; echo $A v1'],
  ['t', '${TAG} $HOME', { allow: '!X' }, ["allow: '!X !HOME'"], 'v1 $HOME'],
  ['a.sh', 'A=1; echo ${A} ${TAG}', { allow: 'TAG' }, ['allow: TAG !A'], 'A=1; echo ${A} v1'],
  [
    'a.sh',
    'N=${N:-5}; echo $N ${TAG}',
    { allow: 'TAG' },
    ['allow: TAG !N'],
    'N=${N:-5}; echo $N v1',
  ],
  ['a.sh', 'TAG=${TAG}; : ${A}', { allow: 'A' }, ['allow: A TAG'], 'TAG=v1; : runner'],
  // `allow: '!N'` would open the step to every other name.
  ['a.sh', 'N=1; : $N ${PW}', { secrets: 'PW' }, ['secrets: PW !N'], 'N=1; : $N reef-lamp'],
  ['a.sh', 'N=1; : $N', { allow: '[]' }, ["secrets: '!N'"], 'N=1; : $N'],
  [
    'a.sh',
    'N=1; : $N ${TAG}',
    { allow: 'TAG', 'on-unlisted': 'error' },
    ['allow: TAG !N', 'on-unlisted: auto'],
    'N=1; : $N v1',
  ],
  // With no list, the first one has to have all that is filled now.
  [
    'a.sh',
    'cd $HOME; : ${REGION} ${PW}',
    WITH_FILE,
    ['allow: REGION !HOME', 'secrets: PW'],
    'cd $HOME; : west reef-lamp',
  ],
  ['a.sh', 'N=1; M=2; : $N $M ${TAG}', {}, ['allow: TAG !N !M'], 'N=1; M=2; : $N $M v1'],
  [
    'a.sh',
    ': ${N:-1} ${TAG} $${M}',
    {},
    ['allow: TAG !N', 'syntax: shell env double-dollar'],
    ': ${N:-1} v1 ${M}',
  ],
  ['compose.yaml', 'a: $${N} $$1 ${REGION}', WITH_FILE, ['allow: REGION'], 'a: $${N} $$1 west'],
])('%s: %j with %j gives %j', async (file, text, more, lines, result) => {
  const files = { [file]: text, ...FILE };
  const inputs = { input: file, strict: 'all', ...more };
  const first = await runInProcess(files, inputs, ENV);
  expect([first.failed, linesIn(first.messages)]).toEqual([true, lines]);
  const second = await runInProcess(files, { ...inputs, ...pasted(first.messages) }, ENV);
  expect([second.messages, filesIn(second.directory)[file]]).toEqual([[], result]);
});

test('a new name that has no value gets its line for env:', async () => {
  const files = { t: '${TAG} ${DB_HOST} ${DB_PASSWORD} ${N:-1}' };
  const { messages } = await runInProcess(files, { input: 't', allow: 'TAG' }, ENV);
  expect(messages[0].message).toContain(
    'env: `DB_HOST: ${{ vars.DB_HOST }}`, `DB_PASSWORD: ${{ secrets.DB_PASSWORD }}`.',
  );
});

test('a misspelt name keeps its own message, and is in no line', async () => {
  const files = { t: '${IMAGE_TGA} ${A} ${TAG}' };
  const run = await runInProcess(files, { input: 't', allow: 'IMAGE_TAG' }, ENV);
  expect([codesOf(run), linesIn(run.messages)]).toEqual([
    ['unlisted', 'unlisted'],
    ['allow: IMAGE_TAG A TAG'],
  ]);
});

test.each(['hunter2', 'Zq8v*T3mLp0', 'HUNTER22'])(
  'a line leaves out the pasted value %s',
  async (value) => {
    const inputs = { input: 't', secrets: `PW ${value}` };
    const { messages } = await runInProcess({ t: '${PW} ${API_TOKEN}' }, inputs, ENV);
    expect([linesIn(messages), JSON.stringify(messages).includes(value)]).toEqual([
      ['secrets: PW API_TOKEN'],
      false,
    ]);
  },
);

test('lines that are too long for a message come after it', async () => {
  const names = Array.from({ length: 400 }, (_, index) => `NAME_${index}`);
  const files = { t: names.map((name) => `\${${name}}`).join('\n') };
  const run = await runAction({ files, inputs: { input: 't', allow: 'TAG', strict: 'all' } });
  const line = `allow: TAG ${names.join(' ')}`;
  expect([run.errors.length, run.errors[0].message.length < 4096]).toEqual([1, true]);
  expect([run.log.includes(line), run.summary.includes(line)]).toEqual([true, true]);
});

test('the command gives flags', async () => {
  const cwd = folderWith({ 'a.sh': 'N=1; echo $N ${TAG} ${A}' });
  const { stderr } = await envfill(['a.sh', '--allow', 'TAG'], { cwd, env: ENV });
  expect(stderr).toContain("Use `--allow 'TAG A !N'`");
});

describe('a Kubernetes app with env files', () => {
  const names = Array.from({ length: 39 }, (_, index) => `SETTING_${index}`);
  const files = {
    'prod.env': [...names.map((name) => `${name}=on-${name}`), 'REPLICAS=3'].join('\n'),
    'k8s/config.yaml': `apiVersion: v1\nkind: ConfigMap\ndata:\n${names.map((name) => `  ${name}: \${${name}}\n`).join('')}`,
    'k8s/secret.yaml': 'apiVersion: v1\nkind: Secret\nstringData:\n  password: ${DB_PASSWORD}\n',
    'k8s/app.yaml': `apiVersion: apps/v1
kind: Deployment
spec:
  replicas: \${REPLICAS:-1}
  template:
    spec:
      containers:
        - image: shop:\${IMAGE_TAG}
          command: [sh, -c, 'A=1; B=2; C=3; D=4; E=5; exec shop $A $B $C $D $E']
`,
  };
  const env = { IMAGE_TAG: 'v7', DB_PASSWORD: 'reef-lamp' };
  const step = { input: 'k8s', 'env-files': 'prod.env', secrets: 'DB_PASSWORD', strict: 'all' };

  test.concurrent.each([
    [{}, 2],
    [{ allow: 'IMAGE_TAG' }, 41],
  ])('with %j takes one edit', async (more, entries) => {
    const first = await runAction({ files, inputs: { ...step, ...more }, env });
    expect([first.errors.length, first.report.problems.length]).toEqual([2, entries]);
    expect(first.summary.match(/^- ❌/gm)).toHaveLength(2);
    expect(first.log).toContain('Failed with 2 errors.');
    expect(linesIn(first.errors)).toEqual([expect.stringMatching(/^allow: .* !A !B !C !D !E$/)]);

    const second = await runAction({ files, inputs: { ...step, ...pasted(first.errors) }, env });
    expect([second.status, second.errors]).toEqual([0, []]);
    expect(second.read('k8s/app.yaml')).toBe(
      files['k8s/app.yaml'].replace('${REPLICAS:-1}', '3').replace('${IMAGE_TAG}', 'v7'),
    );
    expect(Object.values(parse(second.read('k8s/config.yaml')).data)).toEqual(
      names.map((name) => `on-${name}`),
    );
  });
});

const templates = corpus();

describeIf(templates, `the corpus in ${CORPUS}`, 'real templates', () => {
  const ABOUT_LISTS =
    /^(?:unlisted|unfilled|script-name|script-default|(?:mixed|compose)-dollars|undeclared-secret|bad-option|blocked|missing|required)$/;

  test.each(Object.entries(templates ?? { none: '' }))(
    'one paste cures %s',
    async (name, bytes) => {
      const files = { [path.basename(name)]: bytes };
      const inputs = { input: '.', check: 'true', strict: 'all' };
      const { variables } = (await runInProcess(files, inputs)).report;
      const listed = variables.find(({ status }) => status !== 'ignored')?.name ?? 'TAG';
      const step = { ...inputs, allow: listed };
      const first = await runInProcess(files, step, { [listed]: 'x1' });
      const lines = { ...pasted(first.messages), ...parse(first.longLines.join('\n')) };

      const filled = `${lines.allow ?? listed} ${lines.secrets ?? ''}`.match(/(?<![!\w])\w+/g);
      const env = Object.fromEntries(filled.map((one) => [one, 'x1']));
      const second = await runInProcess(files, { ...step, ...lines }, env);
      expect(second.messages.filter(({ code }) => ABOUT_LISTS.test(code))).toEqual([]);
    },
  );
});
