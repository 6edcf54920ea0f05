// Runs workflows under nektos/act, a real runner: on this machine, with no Docker and no network.
import fs from 'node:fs';
import path from 'node:path';
import { parse, stringify } from 'yaml';
import { ROOT, describeIf, filesIn, folderWith, hasProgram } from './project.js';
import { execute } from './runner.js';

/** The `uses:` of a step that runs this action. */
export const ENVFILL = 'OWNER/envfill@v1';
export const CHECKOUT = { uses: 'actions/checkout@v5' };

/** Starts a command in a network of its own, which has only loopback. */
export const OFFLINE = [
  ...(process.getuid?.() === 0 ? [] : ['--map-root-user']),
  ...['-n', 'sh', '-c', 'PATH="$PATH:/usr/sbin:/sbin" ip link set lo up && exec "$@"', 'sh'],
];

function hasAct() {
  const env = ['env', `HOME=${folderWith()}`, 'ACT_DISABLE_VERSION_CHECK=1'];
  return hasProgram('unshare', [...OFFLINE, ...env, 'act', '--version'], /act version/);
}

/** `describe`, or a skipped one that says what is absent. */
export const describeWithAct = (title, body) =>
  describeIf(hasAct(), 'act, and an unshare that may make a network namespace', title, body);

/** A workflow of one job, which checks out the files and then runs these steps. */
export const workflowOf = (steps, job = {}) => ({
  name: 'Test',
  on: 'push',
  jobs: { test: { 'runs-on': 'ubuntu-latest', ...job, steps: [CHECKOUT, ...steps] } },
});

// A stub saves its arguments and a copy of the workspace, as `cleanup` may remove files later.
const stubScript = (calls) => `#!/bin/sh
call="${calls}/$(ls "${calls}" | wc -l)"
mkdir "$call" && printf '%s\\0' "\${0##*/}" "$@" > "$call/arguments" &&
  cp -R "$GITHUB_WORKSPACE" "$call/files"
`;

/** act copies an action's whole folder, so it gets one without node_modules. */
function actionFolder(from) {
  const folder = folderWith();
  for (const name of ['action.yml', 'dist']) {
    fs.cpSync(path.join(from, name), path.join(folder, name), { recursive: true });
  }
  return folder;
}

// act removes the workspace with the job. The post step of a job's first step runs last, so this
// action goes first, and copies the workspace there.
const KEEPER = 'test/keep-workspace@v1';
const keeperFolder = (copy) =>
  folderWith({
    'action.yml': stringify({
      name: 'Keep the workspace',
      runs: { using: 'node20', main: 'main.cjs', post: 'post.cjs' },
    }),
    'main.cjs': '',
    'post.cjs': `const [fs, copy] = [require('node:fs'), ${JSON.stringify(copy)}];
      fs.rmSync(copy, { recursive: true });
      fs.cpSync(process.env.GITHUB_WORKSPACE, copy, { recursive: true, verbatimSymlinks: true });`,
  });

function withKeeper(workflow) {
  const data = typeof workflow === 'string' ? parse(workflow) : workflow;
  const jobs = Object.entries(data.jobs).map(([name, job]) => [
    name,
    { ...job, steps: [{ uses: KEEPER }, ...job.steps] },
  ]);
  return stringify({ ...data, jobs: Object.fromEntries(jobs) }, { lineWidth: 0 });
}

function withoutGit(folder) {
  const files = Object.entries(filesIn(folder));
  return Object.fromEntries(files.filter(([name]) => !name.startsWith('.git/')));
}

const COMMIT = `git init -q -b main && git remote add origin https://git.example/acme/shop &&
  git add -A && git -c user.name=test -c user.email=test@example.invalid commit -q --allow-empty -m test &&
  git rev-parse HEAD`;

/**
 * Runs a workflow, given as text or as data, in a repository that has `files`.
 *
 * - `stubs` names commands to stand in for. One that starts with `./` is put among the files.
 * - `event` and `payload` are the event's name and its JSON.
 * - `action` is the folder that `OWNER/envfill@v1` stands for.
 *
 * Gives the `status`, the `log`, the commit's `sha`, and:
 *
 * - `files` and `workspace`: the last job's files after its post steps, and their folder.
 * - `calls`: for each call of a stub, its `command`, `args`, `workspace` and `files` at that time.
 * - `requests`: what GitHub's stand-in received, each with its `method`, `url` and `body`.
 */
export async function runWorkflow({
  workflow,
  files = {},
  secrets = {},
  vars = {},
  stubs = [],
  event = 'push',
  payload = {},
  action = ROOT,
}) {
  const calls = folderWith();
  const [repository, workspace] = [folderWith(files), folderWith()];
  const scratch = folderWith({
    'workflow.yml': withKeeper(workflow),
    'event.json': JSON.stringify(payload),
    'secrets.yml': JSON.stringify({ GITHUB_TOKEN: 'workflow-token', ...secrets }),
    'vars.yml': JSON.stringify(vars),
    'requests.jsonl': '',
    empty: '',
  });
  const at = (name) => path.join(scratch, name);
  for (const name of ['bin', 'home', 'temp']) fs.mkdirSync(at(name));
  for (const name of stubs) {
    const file = path.join(name.startsWith('./') ? repository : at('bin'), name);
    fs.writeFileSync(file, stubScript(calls), { mode: 0o755 });
  }
  const env = {
    PATH: [at('bin'), path.dirname(process.execPath), process.env.PATH].join(path.delimiter),
    HOME: at('home'),
    TMPDIR: at('temp'),
    ACT_DISABLE_VERSION_CHECK: '1',
  };
  const commit = await execute('sh', ['-c', COMMIT], { cwd: repository, env });
  if (commit.status !== 0) throw new Error(commit.stderr);

  const act = [
    ...['act', event, '--workflows', at('workflow.yml'), '--eventpath', at('event.json')],
    ...['--secret-file', at('secrets.yml'), '--var-file', at('vars.yml')],
    // The repository's own `.env` and `.input` are not act's settings.
    ...['--env-file', at('empty'), '--input-file', at('empty')],
    ...[
      '-P',
      'ubuntu-latest=-self-hosted',
      '--use-gitignore=false',
      '--env',
      'GITHUB_REPOSITORY=acme/shop',
    ],
    ...['--local-repository', `${ENVFILL}=${actionFolder(action)}`],
    ...['--local-repository', `${KEEPER}=${keeperFolder(workspace)}`],
    ...['--no-cache-server', '--action-offline-mode', '--container-daemon-socket', '-'],
  ];
  const server = [process.execPath, path.join(ROOT, '__tests__/support/act-github.js')];
  const run = await execute('unshare', [...OFFLINE, ...server, at('requests.jsonl'), ...act], {
    cwd: repository,
    env,
  });

  const callAt = (_, index) => {
    const list = fs.readFileSync(`${calls}/${index}/arguments`, 'utf8');
    const [command, ...args] = list.split('\0').slice(0, -1);
    const copy = `${calls}/${index}/files`;
    return { command, args, workspace: copy, files: withoutGit(copy) };
  };
  const requests = fs.readFileSync(at('requests.jsonl'), 'utf8').split('\n').slice(0, -1);
  return {
    status: run.status,
    log: run.stdout + run.stderr,
    sha: commit.stdout.trim(),
    workspace,
    files: withoutGit(workspace),
    calls: fs.readdirSync(calls).map(callAt),
    requests: requests.map((line) => JSON.parse(line)),
  };
}
