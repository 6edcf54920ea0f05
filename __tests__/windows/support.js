// Without jest and without pipes, so that it also runs under Wine.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const DIST = fileURLToPath(new URL('../../dist', import.meta.url));
const TOP = fs.mkdtempSync(path.join(tmpdir(), 'envfill-test-'));
process.on('exit', () => fs.rmSync(TOP, { recursive: true, force: true }));

export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(TOP, 'Folder '));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function filesIn(folder) {
  const names = fs.readdirSync(folder, { recursive: true });
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [
        name.replaceAll('\\', '/'),
        fs.readFileSync(path.join(folder, name), 'utf8'),
      ]),
  );
}

export function start(script, args, { cwd, env, stdin = '' } = {}) {
  const streams = folderWith({ in: stdin, out: '' });
  const [input, output] = [fs.openSync(`${streams}/in`), fs.openSync(`${streams}/out`, 'a')];
  const { status } = spawnSync(process.execPath, [path.join(DIST, script), ...args], {
    cwd,
    env: { SystemRoot: process.env.SystemRoot, A: 'one', ...env },
    stdio: [input, output, output],
  });
  for (const descriptor of [input, output]) fs.closeSync(descriptor);
  return { status, log: filesIn(streams).out };
}

const prefixed = (prefix, values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [prefix + name, value]));

function pairsIn(text) {
  const pairs = text.matchAll(/^(.+)<<(.+)\r\n([^]*?)\r\n\2\r$/gm);
  return Object.fromEntries(Array.from(pairs, ([, name, , value]) => [name, value]));
}

/** Runs the action in a workspace. `post` runs its post step. */
export function action(workspace, inputs, more = {}) {
  const folder = folderWith({ OUTPUT: '', STATE: '', ENV: '', STEP_SUMMARY: '' });
  const commandFiles = fs.readdirSync(folder).map((name) => [name, path.join(folder, name)]);
  const env = {
    ...prefixed('INPUT_', inputs),
    ...prefixed('GITHUB_', { ...Object.fromEntries(commandFiles), WORKSPACE: workspace }),
    RUNNER_TEMP: folder,
    ...more,
  };
  const run = start('index.js', [], { cwd: workspace, env });
  const { OUTPUT, STATE, STEP_SUMMARY: summary } = filesIn(folder);
  const post = () =>
    start('post.js', [], {
      cwd: workspace,
      env: { ...env, ...prefixed('STATE_', pairsIn(STATE)) },
    });
  return { ...run, outputs: pairsIn(OUTPUT), summary, post };
}
