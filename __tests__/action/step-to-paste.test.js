import path from 'node:path';
import { parse } from 'yaml';
import { looksSecret } from '../../src/base/looks-secret.js';
import { WORKFLOWS } from '../support/documents.js';
import { evaluated } from '../support/expressions.js';
import { CORPUS, ROOT, corpus, describeIf, filesIn } from '../support/project.js';
import { execute, runAction } from '../support/runner.js';

const printed = [];

/** A dry run, with the step that it prints as `text` and parsed as `step`. */
async function dryRun(files, inputs, env) {
  const run = await runAction({ files, inputs: { ...inputs, 'dry-run': 'true' }, env });
  const [, , text] = /^(`{3,})yaml\n([^]*?)^\1$/m.exec(run.summary);
  expect([run.status, run.log.replaceAll('\r', '').endsWith(text)]).toEqual([0, true]);
  printed.push(text);
  const [step] = parse(text);
  const list = (name) => step.with[name]?.split(/\s+/).filter(Boolean) ?? [];
  return { ...run, files, text, step, allow: list('allow'), secrets: list('secrets') };
}

/** Runs the printed step. Each variable and secret is a text of its own name, unless `values` has it. */
function paste({ files, text, step }, values = {}, more = {}) {
  const stored = (context) =>
    Object.fromEntries(
      (text.match(new RegExp(`(?<=[ (]${context}\\.)\\w+`, 'g')) ?? []).map((name) => [
        name,
        values[name] ?? `of-${name.toLowerCase()}`,
      ]),
    );
  const ready = evaluated(step, { vars: stored('vars'), secrets: stored('secrets') });
  return runAction({ files, inputs: { ...ready.with, ...more }, env: ready.env });
}

async function expectToPass(dry, values) {
  const run = await paste(dry, values);
  expect([dry.step.with.strict, run.errors, run.status]).toEqual(['all', [], 0]);
  return run;
}

const EXAMPLE_VALUES = {
  REPLICAS: '3',
  PORT: '80',
  HOST_PORT: '80',
  MEMORY: '512',
  COMMAND: '["shop"]',
  LIMITS: '{"cpu": "1"}',
  KEY_STORE: 'AAECAwQF',
};
const examples = WORKFLOWS.filter(([name]) => name.startsWith('examples/'));

test.concurrent.each(examples)('the step for %s passes', async (name, workflow) => {
  const [{ steps }] = Object.values(parse(workflow).jobs);
  const own = steps.find(({ uses }) => uses?.includes('envfill')).with;
  const files = {
    ...filesIn(path.join(ROOT, path.dirname(name))),
    '.github/workflows/a.yml': workflow,
  };
  // As a new user starts: with no list and no value.
  const inputs = { ...own, allow: '', secrets: '', check: '', comment: '' };
  const dry = await dryRun(files, inputs, {
    GITHUB_WORKFLOW_REF: 'acme/shop/.github/workflows/a.yml@refs/heads/main',
  });
  for (const input of ['input', 'output', 'template', 'set', 'escape', 'file-mode', 'cleanup'])
    expect([input, dry.step.with[input]]).toEqual([input, own[input]]);
  expect(dry.secrets).toEqual(own.secrets?.split(' ') ?? []);
  const run = await expectToPass(dry, EXAMPLE_VALUES);
  expect(Number(run.outputs.replacements)).toBeGreaterThan(0);
});

const SCRIPT = `#!/bin/sh
for ITEM in a b; do echo "$ITEM \${count} $HOME $FROM_POD"; done
curl https://\${DOMAIN}/\${LEVEL:-info}
`;
const SECRET = `kind: Secret
apiVersion: v1
metadata:
  name: \${APP}
stringData:
  license: \${LICENCE}
  token: \${API_TOKEN}
`;

test.concurrent('sorts the names, and marks each guess', async () => {
  const files = { 'run.sh': SCRIPT, 's.yaml': SECRET, 'a.txt': '$MINE $GITHUB_SHA __TAG__' };
  const env = { GITHUB_ACTION_REPOSITORY: 'acme/envfill', GITHUB_ACTION_REF: 'v1.2.0' };
  const dry = await dryRun(files, { input: '*', secrets: 'MINE', allow: '*' }, env);
  expect(dry.step.uses).toBe('acme/envfill@v1.2.0');
  expect(dry.allow.join(' ')).toBe('APP DOMAIN GITHUB_SHA LEVEL !FROM_POD !HOME !ITEM !count');
  expect(dry.step.env).toEqual({
    API_TOKEN: '${{ secrets.API_TOKEN }}',
    APP: '${{ vars.APP }}',
    DOMAIN: '${{ vars.DOMAIN }}',
    LEVEL: '${{ vars.LEVEL }}',
    LICENCE: '${{ secrets.LICENCE }}',
    MINE: '${{ secrets.MINE }}',
  });
  expect(dry.secrets).toEqual(['API_TOKEN', 'LICENCE', 'MINE']);
  const comments = dry.text.match(/(?<=^ *# ).*/gm).join(' ');
  expect(comments).toMatch(
    /guess.*FROM_POD, HOME, ITEM, count.*guess.*API_TOKEN.*guess.*LICENCE.*shell env __NAME__/,
  );
  expect(comments).not.toContain('MINE');
  // A variable that does not exist takes its default.
  expect((await expectToPass(dry, { LEVEL: '' })).read('run.sh')).toBe(
    SCRIPT.replace('${DOMAIN}/${LEVEL:-info}', 'of-domain/info'),
  );
});

const POD = `apiVersion: v1
kind: Pod
spec:
  containers:
    - command: [sh, -ec]
      args: ['serve \${POD_IP} $NODE \${MODE}', $FLAG]
      env:
        - name: POD_IP
          valueFrom: {fieldRef: {fieldPath: status.podIP}}
`;

test.concurrent.each([
  ['a.yaml', POD, 'FLAG MODE !NODE !POD_IP'],
  ['a.conf', 'return 301 ${DOMAIN}$uri${is_args} ${port:-80};', 'DOMAIN port !is_args'],
  ['a.conf', 'return 301 ${domain}$uri;', 'domain'],
])("leaves another program's names in %s", async (file, text, allow) => {
  const dry = await dryRun({ [file]: text }, { input: file });
  expect(dry.allow.join(' ')).toBe(allow);
  await expectToPass(dry);
});

test.concurrent.each([
  ['${A} $B ${C:-1}', { allow: 'A' }, undefined],
  ['${TAG} __TAG__', {}, 'other-syntax'],
])('for %s it names only the problems that remain', async (t, inputs, code) => {
  const dry = await dryRun({ t }, { input: 't', ...inputs });
  expect(/these codes: (.*)/.exec(dry.text)?.[1]).toBe(code);
  expect((await paste(dry)).report.problems[0]?.code).toBe(code);
});

test.each([
  [true, 'DB_PASSWORD PGPASSWORD apiKey db.password SECRET_KEY_BASE GH_PAT API_KEY_2 DATABASE_URL'],
  [false, 'TOKEN_TTL SECRET_NAME SSH_PUBLIC_KEY API_URL KEYCLOAK_REALM PASSENGER_ENV MONKEY'],
])('looks secret is %s for %s', (expected, names) => {
  expect(names.split(' ').filter((name) => looksSecret(name) !== expected)).toEqual([]);
});

test.concurrent('keeps the inputs that shape the result, and no value', async () => {
  const files = {
    'app/a.json': '["#{FILED}#", "#{GIVEN}#", "#{db.pass}#", "#{KEY}#", "#{SET}#", "${{X}}"]',
    'app/v.env': 'FILED=hush1',
    'app/key': 'hush2',
  };
  const kept = {
    input: '*.json\n!b.json\n',
    'working-directory': 'app',
    syntax: '#{NAME}#',
    escape: '*.json => json',
    raw: 'NONE',
    'env-files': 'v.env',
    'value-files': 'KEY=key',
    'on-empty': 'error',
    'file-mode': '0600',
  };
  const variables = 'GIVEN: hush3\ndb: {pass: hush4}';
  const inputs = { ...kept, output: 'Hush5-Hush5/', variables, secrets: 'DIR', allow: '*' };
  const dry = await dryRun(files, inputs, { SET: 'hush6', DIR: 'Hush5-Hush5' });
  expect(dry.text).not.toMatch(/hush/i);
  expect(dry.step.with).toMatchObject({ ...kept, output: '${{ secrets.DIR }}/' });
  expect(Object.keys(dry.step.env)).toEqual(['SET', 'DIR']);
  const run = await paste(dry, { GIVEN: 'a: "b" #c\nd', DIR: 'out' });
  expect(JSON.parse(run.read('app/out/a.json')).join('|')).toBe(
    'hush1|a: "b" #c\nd|of-db_pass|hush2|of-set|${{X}}',
  );
});

test.concurrent.each([
  [
    {
      template: 'A=${A:-hush}\nB="hush hush"\n# hush\n{"c": "hush$C"}\nHUSH+/0aZ==\n',
      output: 'o',
    },
    'o',
    'A=of-a\nB="of-text_2"\n{"c": "of-text_3of-c"}\nof-text_4\n',
  ],
  [
    { input: 'a.yaml', set: 'a=${A}:${GITHUB_SHA:0:3}\n# hush\n+b=hush' },
    'a.yaml',
    'a: of-a:abc\nb: of-text_1\n',
  ],
])('text that an expression may have put into %j is replaced', async (inputs, file, result) => {
  const dry = await dryRun({ 'a.yaml': 'a: old\n' }, inputs);
  expect(dry.text).not.toMatch(/hush/i);
  expect((await expectToPass(dry)).read(file)).toBe(result);
});

test.concurrent('gives each name a variable that GitHub accepts', async () => {
  const files = { t: '${{db.host}} ${{DB_HOST}} ${{GITHUB_APP}} ${{GITHUB_TOKEN}} ${{a}} ${{A}}' };
  const dry = await dryRun(files, { input: 't', syntax: '${{NAME}}' });
  expect((await expectToPass(dry)).read('t')).toBe(
    'of-db_host_2 of-db_host of-gh_app of-github_token of-a_2 of-a',
  );
  expect(dry.step.env.GITHUB_TOKEN).toBe('${{ secrets.GITHUB_TOKEN }}');
});

test.concurrent.each([
  ['t', '${A} $${B} $$C', 'of-a ${B} $C'],
  ['t', '${A} $${B} pid $$', 'of-a ${B} pid $$'],
  ['compose.yaml', 'services: {a: {command: ["${A}", "$${B}"]}}', '["of-a", "$${B}"]'],
])('$$ keeps its meaning in %s: %s', async (file, text, result) => {
  const dry = await dryRun({ [file]: text }, { input: file });
  expect(Object.keys(dry.step.env)).toEqual(['A']);
  expect((await expectToPass(dry)).read(file)).toContain(result);
});

test.concurrent("keeps the user's exclusions, and never lists exclusions alone", async () => {
  const inputs = { input: 't', secrets: 'PW', allow: '!THEIRS', 'on-unlisted': 'error' };
  const dry = await dryRun({ t: '${PW} ${THEIRS} $ACTIONS_RUNTIME_TOKEN' }, inputs);
  expect(dry.allow).toEqual(['PW', '!ACTIONS_RUNTIME_TOKEN', '!THEIRS']);
  expect(dry.text).not.toContain('guess');
  expect(dry.log).toMatch(/^THEIRS +excluded +t:1:7\r?$/m);
  await expectToPass(dry);
});

test.concurrent('says where an empty variable would replace a default', async () => {
  const dry = await dryRun({ t: '${A-x} ${B:-x}' }, { input: 't' });
  expect(dry.text).toMatch(/remove the line of: A\n/);
});

test.concurrent('is no workflow command, whatever an input holds', async () => {
  const input = 't\n!##[error]x\n::error::y\n```\n!\x1b[2J';
  const dry = await dryRun({ t: '${A:-}' }, { input, 'on-no-files': 'ignore' });
  expect([dry.step.with.input, dry.commands]).toEqual([`${input}\n`, []]);
});

test.concurrent('with thousands of names it is bounded, and repeats ten as warnings', async () => {
  const names = Array.from({ length: 6000 }, (_, index) => `NAME_${index}`);
  const t = names.map((name) => `\${${name}}`).join('\n');
  const dry = await dryRun({ t }, { input: 't' });
  expect([dry.warnings.length, dry.log.length < 100_000]).toEqual([10, true]);
  expect(dry.text).toContain('Left out here: 5,000 more names');
  const values = names.map((name) => `${name}=x`).join('\n');
  await expectToPass(await dryRun({ t, values }, { input: 't', 'env-files': 'values' }));
});

test.concurrent.each([[{ check: 'true' }], [{}], [{ 'dry-run': 'true', input: 'none' }]])(
  '%j prints no step',
  async (inputs) => {
    const run = await runAction({
      files: { t: '${A:-}' },
      inputs: { input: 't', summary: 'true', ...inputs },
    });
    expect([run.summary.length > 0, run.log + run.summary]).toEqual([
      true,
      expect.not.stringContaining('uses:'),
    ]);
  },
);

const templates = corpus();

describeIf(templates, `the corpus in ${CORPUS}`, 'real templates', () => {
  const repositories = new Set(Object.keys(templates ?? {}).map((name) => name.split('/')[0]));

  test.concurrent.each([...repositories])('the step for %s leaves none unfilled', async (name) => {
    const files = Object.fromEntries(
      Object.entries(templates).filter(([file]) => file.startsWith(`${name}/`)),
    );
    const dry = await dryRun(files, { input: '.', output: 'out/' });
    const { report } = await paste(dry, {}, { check: 'true' });
    const codes = ['unfilled', 'unlisted', 'missing', 'required', 'bad-option'];
    expect(report.problems.filter(({ code }) => codes.includes(code))).toEqual([]);
  });
});

afterAll(async () => {
  const asWorkflow = (step) =>
    `on: push\njobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n${step.replace(/^/gm, '      ')}`;
  const files = printed.map((step) => ({ name: 'step.yml', content: asWorkflow(step) }));
  const script = `${ROOT}/__tests__/support/parse-workflow.js`;
  const { stdout } = await execute(process.execPath, [script], { stdin: JSON.stringify(files) });
  // Every step that a test above has printed is valid for GitHub's parser.
  expect(JSON.parse(stdout)).toEqual(printed.map(() => []));
});
