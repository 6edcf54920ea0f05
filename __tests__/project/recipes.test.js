import dotenv from 'dotenv';
import vm from 'node:vm';
import { parse, parseAllDocuments } from 'yaml';
import { evaluated } from '../support/expressions.js';
import { startGitHub } from '../support/github.js';
import { ROOT, describeIf, filesIn, folderWith, isPosix, read } from '../support/project.js';
import { execute, runAction } from '../support/runner.js';
import { KEY_STORE, MESSAGE, PASSWORD, runStep } from '../support/steps.js';

function recipe(folder, workflow = 'deploy.yml') {
  const files = filesIn(`${ROOT}/examples/${folder}`);
  const [job] = Object.values(parse(files[workflow]).jobs);
  const step = job.steps.find(({ uses }) => uses?.includes('envfill'));
  expect(step.with.strict).toBe('all');
  return { files, job, step };
}

/** Runs the envfill step of an example's workflow on that example's files. */
async function runRecipe(folder, workflow, env = {}) {
  const { files, step } = recipe(folder, workflow);
  return runStep(step, files, env);
}

test('staging and production', async () => {
  const { files, job, step } = recipe('environments');
  const stepFor = (environment, secrets) =>
    evaluated(step, { matrix: { environment }, secrets, github: { sha: '1234e56' } });
  const deployed = [];
  for (const environment of job.strategy.matrix.environment) {
    const DB_PASSWORD = `${PASSWORD} ${environment}`;
    const run = await runStep(stepFor(environment, { DB_PASSWORD }), files);
    const { metadata, spec } = parse(run.read('rendered/deployment.yaml'));
    const [{ image, env }] = spec.template.spec.containers;
    expect(image).toBe('registry.example/shop:1234e56');
    deployed.push([metadata.namespace, spec.replicas, ...env.map(({ value }) => value)]);
    expect(parse(run.read('rendered/secret.yaml')).stringData).toEqual({ DB_PASSWORD });
    expect(run.summary).toContain('DB_PASSWORD: ***');
  }
  expect(deployed).toEqual([
    ['shop-staging', 1, 'https://staging.shop.example', 'debug'],
    ['shop-production', 4, 'https://shop.example', 'info'],
  ]);
  const { with: inputs, env } = stepFor('production', {});
  const forgotten = await runAction({ files, inputs, env });
  expect([forgotten.status, forgotten.outputs.missing]).toEqual([1, '["DB_PASSWORD"]']);
  const lacking = { ...files, 'env/production.env': 'NAMESPACE=shop-production\n' };
  const { errors } = await runAction({ files: lacking, inputs, env: { DB_PASSWORD: PASSWORD } });
  expect(errors).toMatchObject([{ message: expect.stringContaining('DOMAIN is not listed') }]);
});

test('appending to an env file', async () => {
  const text = (await runRecipe('append-env')).read('app.env');
  expect(text).toMatch(/^# Settings.*\nLOG_LEVEL=info\nRELEASE=/);
  expect(dotenv.parse(text)).toEqual({
    LOG_LEVEL: 'info',
    RELEASE: '1234e56',
    DB_PASSWORD: PASSWORD,
  });
});

describeIf(isPosix, 'a POSIX shell', 'a value from a shell', () => {
  test('reaches the file', async () => {
    const { files, job, step } = recipe('from-shell');
    const { id, run: script } = job.steps.find(({ run }) => run);
    const folder = folderWith();
    const env = { PATH: process.env.PATH, GITHUB_OUTPUT: `${folder}/output` };
    await execute('sh', ['-c', script], { env });
    const steps = { [id]: { outputs: dotenv.parse(filesIn(folder).output) } };
    const run = await runStep(evaluated(step, { steps }), files);
    expect(JSON.parse(run.read('version.json'))).toEqual({
      built: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
      commit: 'abc123',
    });
  });
});

test('a map from JSON', async () => {
  expect(parse((await runRecipe('json-map')).read('values.yaml'))).toEqual({
    replicas: 2,
    resources: { limits: { cpu: '500m', memory: '1Gi' } },
  });
});

test('Kubernetes', async () => {
  const run = await runRecipe('kubernetes');
  const { stringData } = parse(run.read('rendered/secret.yaml'));
  expect([stringData.DB_PASSWORD, decodeURIComponent(new URL(stringData.DB_URL).password)]).toEqual(
    [PASSWORD, PASSWORD],
  );
  expect(parse(run.read('rendered/deployment.yaml')).spec.template.spec.containers).toMatchObject([
    {
      image: 'registry.example/shop:1234e56',
      command: ['sh', '-c', 'exec shop --name "$HOSTNAME"'],
    },
  ]);
});

test('a preview environment for a branch', async () => {
  const env = {
    GITHUB_REF_NAME: `feature/ABC-12_${'x'.repeat(24)}/and-more`,
    GITHUB_REPOSITORY: 'Acme/Shop',
  };
  const run = await runRecipe('branch-preview', 'deploy.yml', env);
  const [namespace, deployment, , ingress] = parseAllDocuments(run.read('rendered/shop.yaml')).map(
    (document) => document.toJS(),
  );
  const slug = `feature-abc-12-${'x'.repeat(24)}`;
  expect(namespace.metadata.name).toBe(`shop-${slug}`);
  expect(deployment.spec.template.spec.containers[0].image).toBe('ghcr.io/acme/shop:abc123');
  expect(ingress.spec.rules[0].host).toBe(`${slug}.preview.shop.example`);
});

test('Cloud Run', async () => {
  const run = await runRecipe('cloud-run', 'deploy.yml', { GITHUB_RUN_NUMBER: '42' });
  expect(parse(run.read('service.yaml')).spec.template).toMatchObject({
    metadata: { annotations: { 'autoscaling.knative.dev/maxScale': '10' } },
    spec: { containers: [{ image: 'registry.example/shop:abc123', env: [{ value: '42' }] }] },
  });
});

test('a file of variables for gcloud', async () => {
  const run = await runRecipe('gcloud-variables', 'deploy.yml', { GITHUB_RUN_NUMBER: '42' });
  expect(parse(run.read('variables.yaml'))).toEqual({ BUILD: '42', DEBUG: 'false' });
});

test('ECS', async () => {
  const { containerDefinitions } = JSON.parse(
    (await runRecipe('ecs')).read('task-definition.json'),
  );
  expect(containerDefinitions).toMatchObject([
    { memory: 512, command: ['shop', 'serve'], environment: [{ value: MESSAGE }] },
  ]);
});

test('nginx', async () => {
  const text = (await runRecipe('nginx')).read('conf.d/site.conf');
  expect(text).toMatch(
    /listen 80;\s+server_name shop\.example;[^]*\$host;[^]*\$uri\$\{is_args\}\$\{args\};/,
  );
});

test('Compose', async () => {
  expect(parse((await runRecipe('compose')).read('compose.yaml')).services.shop).toMatchObject({
    ports: ['${HOST_PORT:-8080}:8080'],
    command: expect.stringContaining('$$HOSTNAME'),
    environment: { DB_PASSWORD: 'a$$b: "c" #d' },
  });
});

test('a check on pull requests', async () => {
  const github = await startGitHub({ changed: [{ filename: 'k8s/secret.yaml', status: 'added' }] });
  await runRecipe('kubernetes', 'review.yml', github.env);
  expect(github.comments[0].body).toMatch(
    /Check passed[^]*starts referencing the secret.*DB_PASSWORD/,
  );
});

test('an env file from secrets', async () => {
  const run = await runRecipe('env-file');
  expect(dotenv.parse(run.read('.env'))).toEqual({ RELEASE: '1234e56', DB_PASSWORD: PASSWORD });
});

test('a key store, byte for byte', async () => {
  expect((await runRecipe('key-store')).read('app/release.jks', null)).toEqual(KEY_STORE);
});

test("a Helm chart's image tag", async () => {
  const run = await runRecipe('helm', 'deploy.yml', { GITHUB_SHA: '4417023abcdef' });
  expect(run.read('chart/values.yaml')).toBe(
    read('examples/helm/chart/values.yaml').replace('latest', '"4417023"'),
  );
});

test('appsettings.json and web.config', async () => {
  const { files, step } = recipe('dotnet');
  const DB_PASSWORD = `${PASSWORD};Server=other`;
  const run = await runStep({ ...step, env: { DB_PASSWORD } }, files);
  expect(JSON.parse(run.read('appsettings.json'))).toEqual({
    ConnectionStrings: { Shop: `Server=db;Password='${DB_PASSWORD}'` },
    Cache: { Seconds: 600 },
  });
  expect(run.read('web.config')).toBe(
    read('examples/dotnet/web.config')
      .replace('"local"', '"abc123"')
      .replace('localhost', () => `db;Password='${DB_PASSWORD.replaceAll('"', '&quot;')}'`),
  );
});

test("a front end's env.js", async () => {
  const window = {};
  vm.runInNewContext((await runRecipe('front-end')).read('public/env.js'), { window });
  expect({ ...window.env }).toEqual({ apiUrl: 'https://api.shop.example', shopName: "Sam's Shop" });
});
