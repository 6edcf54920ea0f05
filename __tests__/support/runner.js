import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { PACKAGE, ROOT, folderWith, read } from './project.js';

export const ACTION = parse(read('action.yml'));

const definitionOf = (folder) =>
  folder === ROOT ? ACTION : parse(fs.readFileSync(path.join(folder, 'action.yml'), 'utf8'));

/** A port that nothing listens on, for tests that bring no server of their own. */
const NOWHERE = 'http://127.0.0.1:1';
const SYSTEM = process.platform === 'win32' ? { SystemRoot: process.env.SystemRoot } : {};

/** Runs a program with only the given environment. `onStart` gets the child. */
export function execute(command, args, { env, cwd, stdin = '', onStart } = {}) {
  const child = spawn(command, args, { cwd, env: { ...SYSTEM, ...env } });
  const [out, err] = [[], []];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  // A program may end without reading its input.
  child.stdin.on('error', () => {});
  if (stdin !== null) child.stdin.end(stdin);
  onStart?.(child);
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status, signal) => {
      const bytes = Buffer.concat(out);
      resolve({
        status,
        signal,
        bytes,
        stdout: bytes.toString(),
        stderr: Buffer.concat(err).toString(),
      });
    });
  });
}

export const bin = (name) => path.join(ROOT, PACKAGE.bin[name]);
export const envfill = (args, options) =>
  execute(process.execPath, [bin('envfill'), ...args], options);
export const envsubst = (args, options) =>
  execute(process.execPath, [bin('envsubst'), ...args], options);

/**
 * Node's HTTP client is WebAssembly. To optimise it takes a third of a step that posts a comment.
 * Other steps go without the flag, since any flag of V8 slows the start.
 */
const QUICK_COMMENT = ['--liftoff-only'];

const unescape = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, (code) => decodeURIComponent(code));

/** The workflow commands in a log, found where the runner finds them. */
export function commandsIn(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, list = '', message] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? [];
    if (!name) return line.includes('##[') ? [{ name: 'legacy', message: line }] : [];
    const properties = list
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s, 2).map(unescape));
    return [{ ...Object.fromEntries(properties), name, message: unescape(message) }];
  });
}

function pairsIn(file) {
  const pairs = fs.readFileSync(file, 'utf8').matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2\r?$/gm);
  return Object.fromEntries(Array.from(pairs, ([, name, , value]) => [name, value]));
}

/**
 * Starts the built action as the runner does: defaults from action.yml, INPUT_*, and its files.
 * `action` is the folder that has it, such as an earlier release's from releases.js.
 * `through` is a command that starts Node, such as one that first sets the umask.
 */
export async function runAction({
  files,
  workspace = folderWith(files),
  inputs = {},
  env = {},
  node = [],
  onStart,
  through = [],
  action = ROOT,
  entry = definitionOf(action).runs.main,
}) {
  const temp = folderWith({ output: '', summary: '', state: '', env: '' });
  const defaults = Object.entries(definitionOf(action).inputs).map(([name, input]) => [
    name,
    input.default ?? '',
  ]);
  const given = { ...Object.fromEntries(defaults), token: 'workflow-token', ...inputs };
  const [command, ...args] = [
    ...through,
    process.execPath,
    ...(given.comment === 'true' ? QUICK_COMMENT : []),
    ...node,
    path.join(action, entry),
  ];
  const result = await execute(command, args, {
    cwd: workspace,
    onStart,
    env: {
      ...Object.fromEntries(
        Object.entries(given).map(([name, value]) => [
          `INPUT_${name.toUpperCase()}`,
          String(value),
        ]),
      ),
      GITHUB_ACTIONS: 'true',
      GITHUB_API_URL: NOWHERE,
      GITHUB_GRAPHQL_URL: `${NOWHERE}/graphql`,
      GITHUB_ENV: path.join(temp, 'env'),
      GITHUB_EVENT_NAME: 'push',
      GITHUB_JOB: 'deploy',
      GITHUB_OUTPUT: path.join(temp, 'output'),
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_SERVER_URL: 'https://git.example',
      GITHUB_SHA: 'abc123',
      GITHUB_STATE: path.join(temp, 'state'),
      GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
      GITHUB_WORKFLOW: 'CI',
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      ...env,
    },
  });
  const outputs = pairsIn(path.join(temp, 'output'));
  const commands = commandsIn(result.stdout + result.stderr);
  const named = (name) => commands.filter((command) => command.name === name);
  return {
    ...result,
    workspace,
    outputs,
    state: pairsIn(path.join(temp, 'state')),
    exported: pairsIn(path.join(temp, 'env')),
    commands,
    errors: named('error'),
    warnings: named('warning'),
    notices: named('notice'),
    masks: named('add-mask').map(({ message }) => message),
    log: (result.stdout + result.stderr).replace(/^::add-mask::.*\r?\n/gm, ''),
    summary: fs.readFileSync(path.join(temp, 'summary'), 'utf8'),
    report: outputs.report ? JSON.parse(fs.readFileSync(outputs.report, 'utf8')) : undefined,
    read: (name, encoding = 'utf8') => fs.readFileSync(path.join(workspace, name), encoding),
  };
}

/** The steps of one job. They share a workspace, RUNNER_TEMP, exported variables and masks. */
export class Job {
  temp = folderWith();
  exported = {};
  masks = [];
  steps = [];

  constructor(files, workspace = folderWith(files)) {
    this.workspace = workspace;
  }

  async step(options) {
    const env = { RUNNER_TEMP: this.temp, ...this.exported, ...options.env };
    const run = await runAction({ ...options, workspace: this.workspace, env });
    Object.assign(this.exported, run.exported);
    this.masks.push(...run.masks);
    if (!options.entry) this.steps.push({ options, run });
    return run;
  }

  /** Runs the post steps, last first, if `post-if` holds. */
  async end() {
    const [, name, value] = /^always\(\) && env\.(\w+) == '(.*)'$/.exec(ACTION.runs['post-if']);
    const runs = [];
    for (const { options, run } of this.exported[name] === value ? this.steps.toReversed() : []) {
      const state = Object.entries(run.state).map(([key, text]) => [`STATE_${key}`, text]);
      const env = { ...options.env, ...Object.fromEntries(state) };
      runs.push(await this.step({ ...options, node: [], env, entry: ACTION.runs.post }));
    }
    return runs;
  }

  /** A log or a summary as the runner shows it. Masks that overlap are hidden as one. */
  masked(text) {
    const chars = text.split('');
    for (const mask of this.masks.map((line) => line.trim())) {
      for (let at = -1; (at = text.indexOf(mask, at + 1)) !== -1;)
        chars.fill('*', at, at + mask.length);
    }
    return chars.join('');
  }
}
