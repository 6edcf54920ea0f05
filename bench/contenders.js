import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { MANIFEST, VALUES, expected, writeFiles } from './manifest.js';

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const NODE = process.versions.node.startsWith('24.')
  ? process.execPath
  : here('node_modules/node/bin/node');

/** Each run is a job's first step, with nothing that an earlier one left in the temporary folder. */
export function newJob(folder) {
  rmSync(`${folder}/temp`, { recursive: true, force: true });
  mkdirSync(`${folder}/temp`);
  writeFileSync(`${folder}/output`, '');
}

/** The heap within which any input must be rendered or refused. */
export const HEAP_CAP = ['--max-old-space-size=2048'];

/** The action, started as the runner starts it. */
export function action(folder, inputs = {}, nodeFlags = []) {
  const output = `${folder}/output`;
  const given = Object.entries({ input: 'k8s/*', ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  return {
    command: [NODE, ...nodeFlags, here('../dist/index.js')],
    env: {
      ...Object.fromEntries(given),
      GITHUB_OUTPUT: output,
      GITHUB_STEP_SUMMARY: output,
      GITHUB_WORKSPACE: folder,
      RUNNER_TEMP: `${folder}/temp`,
    },
  };
}

export const script = (name) => ({ command: [NODE, here(`baselines/${name}.js`)] });

export const SHELL_LOOP = {
  command: ['sh', '-c', 'for f in k8s/*; do envsubst < "$f" > "$f.new" && mv "$f.new" "$f"; done'],
};

/** A contender that renders files in place. Each run gets fresh files, and each result is compared. */
export function inPlace(
  folder,
  name,
  { command, env },
  {
    count = 1,
    text = MANIFEST,
    values = VALUES,
    flushed = false,
    extension,
    result = expected(text, values),
  } = {},
) {
  return {
    name,
    command,
    env: { ...values, ...env },
    prepare: () => {
      writeFiles(folder, count, text, extension);
      newJob(folder);
      if (flushed) execFileSync('sync', ['-f', folder]);
    },
    check: (status) => {
      const names = readdirSync(`${folder}/k8s`);
      const right = names.filter(
        (file) => readFileSync(`${folder}/k8s/${file}`, 'utf8') === result,
      );
      return status === 0 && names.length === count && right.length === count;
    },
  };
}
