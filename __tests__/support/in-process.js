import { StepWriter } from '../../src/action/step/index.js';
import { describeProblem } from '../../src/diagnostics/problem.js';
import { OptionReader } from '../../src/options/reader.js';
import { readSettings } from '../../src/options/settings.js';
import { run } from '../../src/pipeline/run.js';
import { filesIn, folderWith } from './project.js';
import { isFullRun } from './properties.js';
import { runAction } from './runner.js';

// Runs a step from source, with no new process, for tests that run hundreds of them.

function settingsOf(inputs) {
  const reader = new OptionReader((name) => inputs[name], String);
  return { ...readSettings(reader, true), isAction: true };
}

/** Also gives the `directory` of the files. `messages` are those that the log shows. */
export async function runInProcess(files, inputs, environment = {}) {
  const directory = folderWith(files);
  const result = await run(settingsOf(inputs), { directory, environment, ownsProcess: false });
  return { ...result, directory };
}

/**
 * The status, the messages and the files of a step. A full run starts the built action for them, and
 * `npm test` takes them from source, which is many times quicker.
 */
export async function runForMessages({ files, inputs, env }) {
  if (isFullRun) return runAction({ files, inputs, env });
  const { failed, messages, directory } = await runInProcess(files, inputs, {
    GITHUB_SHA: 'abc123',
    ...env,
  });
  const ofLevel = (wanted) =>
    messages
      .filter(({ level }) => level === wanted)
      .map((problem) => ({ message: describeProblem(problem) }));
  return {
    status: Number(failed),
    errors: ofLevel('error'),
    warnings: ofLevel('warning'),
    notices: ofLevel('notice'),
    workspace: directory,
    read: (name) => filesIn(directory)[name],
  };
}

/** The text of the step that a dry run prints. */
export async function stepInProcess(files, inputs, environment = {}) {
  const settings = settingsOf({ ...inputs, 'dry-run': 'true' });
  const writer = new StepWriter(settings, (name) => inputs[name] ?? '');
  const result = await run(settings, {
    directory: folderWith(files),
    environment,
    ownsProcess: false,
    onTemplate: writer.usage.add,
  });
  return writer.lines(result).join('\n');
}
