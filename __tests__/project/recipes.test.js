import dotenv from 'dotenv';
import vm from 'node:vm';
import { parse } from 'yaml';
import { startGitHub } from '../support/github.js';
import { ROOT, filesIn, read } from '../support/project.js';
import { KEY_STORE, MESSAGE, PASSWORD, runStep } from '../support/steps.js';

/** Runs the envfill step of an example's workflow on that example's files. */
async function runRecipe(folder, workflow = 'deploy.yml', env = {}) {
  const files = filesIn(`${ROOT}/examples/${folder}`);
  const [{ steps }] = Object.values(parse(files[workflow]).jobs);
  const step = steps.find(({ uses }) => uses?.includes('envfill'));
  expect(step.with.strict).toBe(true);
  return runStep(step, files, env);
}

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
  const run = await runRecipe('dotnet');
  expect(JSON.parse(run.read('appsettings.json'))).toEqual({
    ConnectionStrings: { Shop: `Server=db;Password=${PASSWORD}` },
    Cache: { Seconds: 600 },
  });
  expect(run.read('web.config')).toBe(
    read('examples/dotnet/web.config')
      .replace('"local"', '"abc123"')
      .replace('localhost', () => `db;Password=${PASSWORD.replaceAll('"', '&quot;')}`),
  );
});

test("a front end's env.js", async () => {
  const window = {};
  vm.runInNewContext((await runRecipe('front-end')).read('public/env.js'), { window });
  expect({ ...window.env }).toEqual({ apiUrl: 'https://api.shop.example', shopName: "Sam's Shop" });
});
