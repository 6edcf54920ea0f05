import { StepWriter } from '../../src/action/step/index.js';
import { OptionReader } from '../../src/options/reader.js';
import { readSettings } from '../../src/options/settings.js';
import { run } from '../../src/pipeline/run.js';
import { folderWith } from './project.js';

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
