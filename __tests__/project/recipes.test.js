import { parse } from 'yaml';
import { startGitHub } from '../support/github.js';
import { ROOT, filesIn } from '../support/project.js';
import { runAction } from '../support/runner.js';

const PASSWORD = 'a$b: "c" #d';
const MESSAGE = 'Fix "x"\n\nC:\\path';
const CONTEXT = {
  'github.sha': '1234e56',
  'secrets.DB_PASSWORD': PASSWORD,
  'github.event.head_commit.message': MESSAGE,
};

/** Runs the envfill step of an example's workflow on that example's files. */
async function runRecipe(folder, workflow = 'deploy.yml', more = {}) {
  const files = filesIn(`${ROOT}/examples/${folder}`);
  const [{ steps }] = Object.values(parse(files[workflow]).jobs);
  const step = steps.find(({ uses }) => uses?.includes('envfill'));
  const env = Object.entries(step.env ?? {}).map(([name, value]) => [
    name,
    value.replace(/\$\{\{ (\S+) \}\}/, (_, key) => CONTEXT[key]),
  ]);
  const run = await runAction({
    files,
    inputs: step.with,
    env: { HOSTNAME: 'runner', ...Object.fromEntries(env), ...more },
  });
  expect(run).toMatchObject({ status: 0, warnings: [] });
  return run;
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
