import { parse } from 'yaml';
import { BLOCKS, tableRows } from '../support/documents.js';
import { ROOT, describeIf, filesIn, folderWith, hasGnuEnvsubst, read } from '../support/project.js';
import { execute, runAction } from '../support/runner.js';
import { PASSWORD, runStep } from '../support/steps.js';

// The workflow steps in the manual, each with the files that it finds and those that it writes.

const JOB = { IMAGE_TAG: 'v2', DB_PASSWORD: PASSWORD };
const [IN_JSON, IN_XML] = [JSON.stringify(PASSWORD), PASSWORD.replaceAll('"', '&quot;')];

const deployment = (image, annotations = '') =>
  `kind: Deployment\nmetadata:\n  name: shop\n${annotations}spec:\n  template:\n    spec:\n      containers:\n        - name: app\n          image: ${image} # CI sets it\n`;

const IMAGES = 'README.md: Change an image';

const STEPS = {
  'README.md: envfill': [
    filesIn(`${ROOT}/examples/kubernetes`),
    {
      'rendered/deployment.yaml': expect.stringMatching(/replicas: 2\n[^]*shop:1234e56\n/),
      'rendered/secret.yaml': expect.stringContaining(`DB_PASSWORD: ${IN_JSON}\n`),
    },
  ],
  [IMAGES]: [
    { 'k8s/a.yaml': deployment('ghcr.io/acme/shop:v1'), 'k8s/db.yaml': deployment('postgres:17') },
    { 'k8s/a.yaml': deployment('ghcr.io/acme/shop:1234e56') },
  ],
  'docs/escaping.md: Choosing the format': [
    { 'deploy/docker/a.env': 'A=$DB_PASSWORD', 'deploy/web/b.env': 'A=$DB_PASSWORD' },
    { 'deploy/docker/a.env': `A=${PASSWORD}`, 'deploy/web/b.env': `A='${PASSWORD}'` },
  ],
  'docs/set.md: Setting images and values': [
    { 'k8s/a.yaml': deployment('ghcr.io/acme/app:old') },
    {
      'k8s/a.yaml': deployment(
        'ghcr.io/acme/app:v1.4.2',
        '  annotations:\n    acme.io/commit: abc123\n',
      ),
    },
  ],
  'docs/migrating.md: From GNU envsubst': [
    { 'app.tmpl': 'a: web:${IMAGE_TAG} $host\n' },
    { 'app.yaml': 'a: web:v2 $host\n' },
  ],
  'docs/migrating.md: From `sed -i`': [
    { 'app.yaml': 'image: ghcr.io/acme/shop:v1\n' },
    { 'app.yaml': 'image: ghcr.io/acme/shop:v2\n' },
  ],
  'docs/migrating.md: From `yq -i`': [
    { 'values.yaml': 'image:\n\n    tag: "old"  # why\n' },
    { 'values.yaml': 'image:\n\n    tag: "v2"  # why\n' },
  ],
  'docs/migrating.md: From a heredoc': [
    {},
    { 'config.json': `{"tag": "v2", "password": ${IN_JSON}}\n` },
  ],
  'docs/migrating.md: From SpicyPizza/create-envfile': [
    {},
    { 'app/.env': `DEBUG=false\nDB_PASSWORD='${PASSWORD}'\n` },
  ],
  'docs/migrating.md: From microsoft/variable-substitution': [
    {
      'appsettings.json': '{"Database": {"Password": "", "Hosts": ["a", "b"]}}',
      'web.config': read('examples/dotnet/web.config'),
    },
    {
      'appsettings.json': `{"Database": {"Password": ${IN_JSON}, "Hosts": ["db.example", "b"]}}`,
      'web.config': read('examples/dotnet/web.config')
        .replace('light', 'dark')
        .replace('localhost', () => `db;Password='${IN_XML}'`),
    },
  ],
  'docs/migrating.md: From qetza/replacetokens-action': [
    { 'app.json': '{"a": "#{Db.Password}#"}' },
    { 'app.json': `{"a": ${IN_JSON}}` },
  ],
};

const FIRST = 'README.md: envfill';
const TO_PASTE = 'docs/reports.md: A step to paste';

const blocks = BLOCKS.filter(({ language }) => language === 'yaml');
const stepsAt = (place) =>
  parse(blocks.find((block) => block.place === place && block.code.includes('uses:')).code);

test('each YAML block of the manual is among these steps', () => {
  const places = [...Object.keys(STEPS), TO_PASTE, TO_PASTE, FIRST, FIRST];
  expect(blocks.map(({ place }) => place).sort()).toEqual(places.sort());
});

test(`${FIRST} shows the example's template, and its result for the password that it names`, async () => {
  const [template, , result] = blocks.filter(({ place }) => place === FIRST);
  const [step] = stepsAt(FIRST);
  const [, DB_PASSWORD] = /With the password `(.*?)`/.exec(read('README.md'));
  const [files] = STEPS[FIRST];
  const run = await runStep({ ...step, env: { ...step.env, DB_PASSWORD } }, files);
  expect(files['k8s/secret.yaml']).toContain(template.code);
  expect(run.read('rendered/secret.yaml')).toContain(result.code);
});

test(`${TO_PASTE} is what the dry run above it prints`, async () => {
  const [dryRun, printed] = blocks.filter(({ place }) => place === TO_PASTE);
  const files = filesIn(`${ROOT}/examples/kubernetes`);
  const { summary } = await runAction({ files, inputs: parse(dryRun.code)[0].with });
  expect(summary).toContain(printed.code);
});

test.each(Object.entries(STEPS))('%s', async (place, [files, written]) => {
  const step = stepsAt(place).at(-1);
  // The shortest step shows only what it needs.
  if (place === IMAGES) step.with.strict = 'all';
  expect(step.with.strict).toBe('all');
  const { workspace } = await runStep(step, files, step.env ? {} : JOB);
  expect(filesIn(workspace)).toEqual({ ...files, ...written });
});

describeIf(hasGnuEnvsubst(), 'GNU envsubst', 'with harmless values', () => {
  test.each(['GNU envsubst', '`sed -i`', 'a heredoc'])(
    'the step gives the bytes of %s',
    async (tool) => {
      const place = `docs/migrating.md: From ${tool}`;
      const [[before, after], [files]] = [stepsAt(place), STEPS[place]];
      const [cwd, env] = [folderWith(files), { ...JOB, DB_PASSWORD: 'harmless' }];
      await execute('bash', ['-c', before.run], { cwd, env: { ...env, PATH: process.env.PATH } });
      expect(filesIn((await runStep(after, files, env)).workspace)).toEqual(filesIn(cwd));
    },
  );
});

const TODAY = [
  [{ 'app.tmpl': 'a: $IMAGE_TAG' }, { 'app.yaml': 'a: v2' }],
  [{ 'app.yaml': 'a: IMAGE_TAG' }, { 'app.yaml': 'a: v2' }],
  [{ 'values.yaml': 'image: {tag: old}' }, { 'values.yaml': 'image: {tag: v2}' }],
  [{}, { '.env': 'TAG=v2' }],
  [{ 'app.json': '["#{IMAGE_TAG}#"]' }, { 'app.json': '["v2"]' }],
];

test.each(tableRows(read('README.md'), 'Today').map((row, index) => [...row, TODAY[index]]))(
  '%s: %s',
  async (_, today, inputs, [files, written]) => {
    const step = { with: { ...parse(inputs.replaceAll('`, `', '\n')), strict: 'all' } };
    step.with.allow = 'IMAGE_TAG';
    const { workspace } = await runStep(step, files, JOB);
    expect(filesIn(workspace)).toEqual({ ...files, ...written });
  },
);
