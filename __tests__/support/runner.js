import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { PACKAGE, ROOT, folderWith, read } from './project.js';

export const ACTION = parse(read('action.yml'));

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

/** Starts the built action as the runner does: defaults from action.yml, INPUT_*, and its files. */
export async function runAction({
  files,
  workspace = folderWith(files),
  inputs = {},
  env = {},
  node = [],
  onStart,
}) {
  const temp = folderWith({ output: '', summary: '' });
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [
    name,
    input.default ?? '',
  ]);
  const given = { ...Object.fromEntries(defaults), token: 'workflow-token', ...inputs };
  const result = await execute(process.execPath, [...node, path.join(ROOT, ACTION.runs.main)], {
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
      GITHUB_EVENT_NAME: 'push',
      GITHUB_JOB: 'deploy',
      GITHUB_OUTPUT: path.join(temp, 'output'),
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_SERVER_URL: 'https://git.example',
      GITHUB_SHA: 'abc123',
      GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
      GITHUB_WORKFLOW: 'CI',
      GITHUB_WORKSPACE: workspace,
      RUNNER_TEMP: temp,
      ...env,
    },
  });
  const outputText = fs.readFileSync(path.join(temp, 'output'), 'utf8');
  const pairs = [...outputText.matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2\r?$/gm)];
  const outputs = Object.fromEntries(pairs.map(([, name, , value]) => [name, value]));
  const commands = commandsIn(result.stdout + result.stderr);
  const named = (name) => commands.filter((command) => command.name === name);
  return {
    ...result,
    workspace,
    outputs,
    commands,
    errors: named('error'),
    warnings: named('warning'),
    masks: named('add-mask').map(({ message }) => message),
    log: (result.stdout + result.stderr).replace(/^::add-mask::.*\r?\n/gm, ''),
    summary: fs.readFileSync(path.join(temp, 'summary'), 'utf8'),
    report: outputs.report ? JSON.parse(fs.readFileSync(outputs.report, 'utf8')) : undefined,
    read: (name, encoding = 'utf8') => fs.readFileSync(path.join(workspace, name), encoding),
  };
}
