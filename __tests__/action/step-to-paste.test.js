import path from 'node:path';
import { parse } from 'yaml';
import { looksSecret } from '../../src/base/looks-secret.js';
import { WORKFLOWS } from '../support/documents.js';
import { evaluated } from '../support/expressions.js';
import { CORPUS, ROOT, corpus, describeIf, filesIn } from '../support/project.js';
import { runInProcess, stepInProcess } from '../support/in-process.js';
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
  return { ...run, files, env, text, step, allow: list('allow'), secrets: list('secrets') };
}

/** The printed step as it runs. Each variable and secret is a text of its own name, unless `values` has it. */
function withValues(text, values = {}) {
  const stored = (context) =>
    Object.fromEntries(
      (text.match(new RegExp(`(?<=[ (]${context}\\.)\\w+`, 'g')) ?? []).map((name) => [
        name,
        values[name] ?? `of-${name.toLowerCase()}`,
      ]),
    );
  return evaluated(parse(text)[0], { vars: stored('vars'), secrets: stored('secrets') });
}

function paste({ files, text, env }, values = {}, more = {}) {
  const ready = withValues(text, values);
  return runAction({ files, inputs: { ...ready.with, ...more }, env: { ...env, ...ready.env } });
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
  const inputs = { ...own, allow: '', secrets: '', variables: '', check: '', comment: '' };
  inputs['env-files'] = own['env-files']?.replace('${{ matrix.environment }}', 'staging') ?? '';
  const dry = await dryRun(files, inputs, {
    GITHUB_REF_NAME: 'main',
    GITHUB_RUN_NUMBER: '7',
    GITHUB_WORKFLOW_REF: 'acme/shop/.github/workflows/a.yml@refs/heads/main',
  });
  for (const input of [
    'input',
    'output',
    'template',
    'set',
    'images',
    'escape',
    'file-mode',
    'cleanup',
  ])
    expect([input, dry.step.with[input]]).toEqual([input, own[input]]);
  expect(dry.secrets).toEqual(own.secrets?.split(' ') ?? []);
  const run = await expectToPass(dry, EXAMPLE_VALUES);
  expect(Number(run.outputs.replacements)).toBeGreaterThan(0);
});

const SCRIPT = `#!/bin/sh
for ITEM in a b; do echo "$ITEM $HOME"; done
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
  expect(dry.allow.join(' ')).toBe('APP DOMAIN GITHUB_SHA LEVEL !HOME !ITEM');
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
    /stay: HOME, ITEM.*guess.*API_TOKEN.*guess.*LICENCE.*shell env __NAME__/,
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
      args: ['serve \${POD_IP} \${MODE}', $FLAG]
      env:
        - name: POD_IP
          valueFrom: {fieldRef: {fieldPath: status.podIP}}
`;

test.concurrent.each([
  ['a.yaml', POD, 'FLAG MODE !POD_IP'],
  ['a.conf', 'return 301 ${DOMAIN}$uri${is_args} ${port:-80};', 'DOMAIN port !is_args'],
  ['a.conf', 'return 301 ${domain}$uri;', 'domain'],
])("leaves another program's names in %s", async (file, text, allow) => {
  const dry = await dryRun({ [file]: text }, { input: file });
  expect(dry.allow.join(' ')).toBe(allow);
  await expectToPass(dry);
});

test.each([
  ['a.conf', 'set $mine 1; return 301 ${DOMAIN}${mine};\nlocation / {}', 'DOMAIN !mine'],
  ['a.sh', 'A=1; B=2 && echo $A ${B} ${TAG}', 'TAG !A !B'],
  ['a.sh', 'OPTS=-v\nOPTS="$OPTS -x"\nrun $OPTS ${TAG}', 'TAG !OPTS'],
  ['a.sh', 'case x in *) A=1;; esac; printf -v B x; echo ${A} ${B} ${TAG}', 'TAG !A !B'],
  ['a.sh', 'if x; then export A="a b" B=2; fi; echo ${A} ${B} ${TAG}', 'TAG !A !B'],
  ['a.yaml', 'run: |\n  N=1\n  echo $N ${TAG}\n', 'TAG !N'],
  ['a.js', 'const A = 1; f(`${A}`, "${TAG}");', 'TAG !A'],
  // None of these is a script's own.
  ['a.yaml', 'dir: C:\\${DIR}\n', 'DIR'],
  ['a.yaml', 'args: [TAG=old]\nimage: shop:${TAG}\n', 'TAG'],
  ['a.yaml', 'env:\n  - name: APP\n    value: fixed\nname: $APP\n', 'APP'],
  ['a.yaml', 'host: ${HOSTNAME}\ndir: ${HOME}\n', 'HOSTNAME !HOME'],
  ['a.conf', 'return 301 ${DOMAIN}$uri${path};', 'DOMAIN path'],
])('excludes only the names that %s owns: %j', async (file, text, allow) => {
  const step = withValues(await stepInProcess({ [file]: text }, { input: file }));
  const { messages } = await runInProcess({ [file]: text }, step.with, step.env);
  expect([step.with.allow, messages]).toEqual([allow, []]);
});

describe('a doubtful name', () => {
  test.each([
    ['a.sh', 'echo $N ${TAG}', {}],
    ['a.sh', 'N=${N:-5}; sleep $N ${TAG}', {}],
    ['a.sh', 'N=${N:-5}', {}],
    ['a.sh', '[ -z "${N}" ] && N=5; sleep ${N} ${TAG}', {}],
    ['a.sh', ': ${N:=5}; sleep ${N} ${TAG}', {}],
    ['a.yaml', 'command: [sh, -c, "echo $N"]\ntag: ${TAG}', {}],
    ['a.yaml', 'a.sh: |\n  N=1; echo $N\nn: ${N}\n', {}],
    // These only look as if the script gave the name its value.
    ['a.sh', 'echo "N=1; N=2"; sleep ${N} ${TAG}', {}],
    ['a.sh', 'curl h/?a=1\\&N=1; docker run -e N=1 app:${N} ${TAG}', {}],
    ['a.sh', 'N=1 make; sleep ${N} ${TAG}', {}],
    ['a.sh', 'cat >a.env <<EOF\nN=1\nEOF\nsleep ${N} ${TAG}', {}],
    ['a.sh', 'echo $N ${TAG}', { 'no-warn': 'unfilled' }],
    ['a.yaml', 'a.sh: |\n  N=1; echo $N\nn: ${N}\n', { 'no-warn': 'unlisted unfilled' }],
    ['a.sh', 'echo $N ${TAG}', { 'on-unlisted': 'keep' }],
  ])('in %s, %j with %j, fails the step until the author chooses', async (file, text, inputs) => {
    const printedStep = await stepInProcess({ [file]: text }, { input: file, ...inputs });
    expect(printedStep).toMatch(/# - Add N to allow .* or !N to allow/);
    const step = withValues(printedStep);
    const choose = async (entry, env) => {
      const chosen = { ...step.with, allow: `${step.with.allow} ${entry}` };
      const run = await runInProcess({ [file]: text }, chosen, { ...step.env, ...env });
      const codes = run.messages.map(({ code }) => code).join();
      return [run.failed, codes, filesIn(run.directory)[file]];
    };
    expect(await choose('')).toEqual([true, expect.stringMatching(/^un(filled|listed)$/), text]);
    expect(await choose('N', { N: 'given' })).toEqual([
      false,
      '',
      expect.stringContaining('given'),
    ]);
    expect(await choose('!N')).toEqual([false, '', text.replace('${TAG}', 'of-tag')]);
  });

  test.concurrent('is none where it also stands outside scripts', async () => {
    const dry = await dryRun({ 'a.sh': 'echo $N', 'b.yaml': 'n: $N' }, { input: '*' });
    expect((await expectToPass(dry)).read('a.sh')).toBe('echo of-n');
  });
});

test.concurrent('a name that is set already keeps the line that sets it', async () => {
  const dry = await dryRun({ t: '${TAG} ${NEW}' }, { input: 't' }, { TAG: 'abc123' });
  expect([dry.allow, Object.keys(dry.step.env)]).toEqual([['NEW', 'TAG'], ['NEW']]);
  expect(dry.text).toMatch(/# .*Keep your own env: lines for them: TAG\n/);
  expect((await expectToPass(dry)).read('t')).toBe('abc123 of-new');
});

test.concurrent('a variable that was never created does not become the word null', async () => {
  const dry = await dryRun({ t: '${A}' }, { input: 't', variables: 'A=1' });
  const { with: inputs } = evaluated(dry.step, { vars: {} });
  const { report } = await runAction({ files: dry.files, inputs });
  expect(report.problems).toMatchObject([{ level: 'error', code: 'empty-value' }]);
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
  expect(dry.text).toContain('Keep your own env: lines for them: SET, DIR');
  const run = await paste(dry, { GIVEN: 'a: "b" #c\nd', DIR: 'out' });
  expect(JSON.parse(run.read('app/out/a.json')).join('|')).toBe(
    'hush1|a: "b" #c\nd|of-db_pass|hush2|hush6|${{X}}',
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

test('the tag of a dry run does not stay in images', async () => {
  const files = { 'a.yaml': 'image: old:1\n', 'b.yaml': 'image: db:1\n' };
  const inputs = { input: '.', images: 'old=shop:hush\n${DB}=db:${TAG}' };
  const text = await stepInProcess(files, inputs, { DB: 'db' });
  const step = withValues(text, { TEXT_1: 'old', TEXT_2: 'shop:v2', TEXT_3: 'db:', TAG: 'v3' });
  const run = await runInProcess(files, step.with, { ...step.env, DB: 'db' });
  expect([text.includes('hush'), run.messages, filesIn(run.directory)]).toEqual([
    false,
    [],
    { 'a.yaml': 'image: shop:v2\n', 'b.yaml': 'image: db:v3\n' },
  ]);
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
  ['t', '${A} $${B} $$((1 + 1)) $$(date)', 'of-a ${B} $((1 + 1)) $(date)'],
  ['compose.yaml', 'services: {a: {command: ["${A}", "$${B}"]}}', '["of-a", "$${B}"]'],
])('$$ keeps its meaning in %s: %s', async (file, text, result) => {
  const dry = await dryRun({ [file]: text }, { input: file });
  expect(Object.keys(dry.step.env)).toEqual(['A']);
  expect((await expectToPass(dry)).read(file)).toContain(result);
});

test.concurrent('where only some $$ may be escapes, the author chooses', async () => {
  const dry = await dryRun({ t: '${A} $${B} pid $$' }, { input: 't' });
  expect(dry.text).toMatch(/double-dollar[^]*mixed-dollars/);
  const [open, all, some] = await Promise.all([
    paste(dry),
    paste(dry, {}, { syntax: 'shell double-dollar' }),
    paste(dry, {}, { allow: 'A B', 'no-warn': 'mixed-dollars' }),
  ]);
  expect([open.status, all.read('t'), some.read('t')]).toEqual([
    1,
    'of-a ${B} pid $',
    'of-a ${B} pid $$',
  ]);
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

/** The few names that stand where a word is no right value. */
const TYPED = [
  [
    /^(?:CPU|MEMORY|GPU_PER_WORKER|DB_POOL_SIZE|SESSION_LIFETIME|(?:CONTAINER|EMAIL|NUTANIX)_PORT)$/,
    '2',
  ],
  [/^(?:OIDC_ENABLED|EMAIL_(?:SECURE|IGNORE_TLS)|NUTANIX_INSECURE|E2E_NODE_CONTROLLER)$/, 'true'],
  [/^DEFAULT_COMMAND$/, '["serve"]'],
  [/_TRUST_BUNDLE$/, 'AAECAwQF'],
];
const valueFor = (name) => TYPED.find(([names]) => names.test(name))?.[1] ?? 'x1';

/** Every name that a step for the corpus excludes. Each was checked in its template, by a model. */
const OWNED = {
  'apache+incubator-devlake/nginx.conf': 'cookie_access_token',
  'getodk+central/odk.conf.template': 'args is_args qp_deliminator',
  'ionos-cloud+cluster-api-provider-proxmox/cluster-template.yaml': 'IS_KUBEADM_INIT KUBEADM_MINOR',
  'nutanix-cloud-native+cluster-api-provider-nutanix/kcp.yaml':
    'KUBERNETES_VERSION_NO_V VERSION_TO_COMPARE',
};

describeIf(templates, `the corpus in ${CORPUS}`, 'real templates', () => {
  test.each(Object.entries(templates ?? { none: '' }))(
    'the step for %s passes, or stops at a doubtful name',
    async (name, bytes) => {
      const files = { [path.basename(name)]: bytes };
      const text = await stepInProcess(files, { input: '.', output: 'out/' });
      const [step] = parse(text);
      const excluded = step.with.allow?.match(/(?<=!)\w+/g) ?? [];
      expect(excluded.join(' ')).toBe(OWNED[name] ?? '');

      const doubtful = text.match(/(?<=# - Add )\w+/g) ?? [];
      const env = Object.fromEntries(
        Object.keys(step.env ?? {}).map((key) => [key, valueFor(key)]),
      );
      const { report } = await runInProcess(files, step.with, env);
      const open = report.variables.filter(
        ({ name: one, status }) => status === 'unlisted' && !excluded.includes(one),
      );
      expect(open.map((variable) => variable.name)).toEqual(doubtful);
      const codes = new Set(report.problems.map(({ code }) => code));
      const stops = [codes.delete('unfilled'), codes.delete('unlisted')].includes(true);
      expect([stops, [...codes]]).toEqual([doubtful.length > 0, []]);
    },
  );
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
