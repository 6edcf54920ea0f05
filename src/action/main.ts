import * as core from '@actions/core';
import { InputError, type Problem } from '../base/problem.js';
import type { Journal } from '../files/journal.js';
import type { Settings } from '../options/settings.js';
import { describeFault } from '../pipeline/fault.js';
import { type Run, run } from '../pipeline/run.js';
import { type Inputs, OWN_INPUTS, readInputs } from './inputs.js';
import { logOutcome, warn } from './log.js';
import { setOutputs } from './outputs.js';
import { RUNNER_NAMES } from './runner-names.js';
import { filledFilesOfJob } from './temporary-folder.js';
import { Workspace, workspaceDirectory } from './workspace.js';

/** These events have the repository's secrets, and often a fork's files. */
function eventWarnings({ lists }: Settings): Problem[] {
  const event = process.env.GITHUB_EVENT_NAME;
  if (event !== 'pull_request_target' && event !== 'workflow_run') return [];
  if (lists.allow.isGiven || lists.secrets.isGiven) return [];
  const message = `On ${event} a template may come from a fork, and with no list it can read every variable of this step. Set allow or secrets.`;
  return [{ level: 'warning', message }];
}

/** A step that cannot clean up after itself fails before it writes. */
async function journalFor({ cleanup, settings }: Inputs): Promise<Journal | undefined> {
  if (!cleanup || settings.mode !== 'write') return undefined;
  const { arrangeCleanup } = await import('./cleanup.js');
  try {
    return arrangeCleanup();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    settings.problems.push({ level: 'error', message: error.message });
    return undefined;
  }
}

/** The files are written by now, and a step that fails must have changed none. */
function leaveEarly(signal: NodeJS.Signals): void {
  warn(`${signal} came after the files were written. The summary or the comment may be missing.`);
  process.exit();
}

async function show(result: Run, { settings, summary, comment }: Inputs): Promise<void> {
  const workspace = new Workspace(result.paths, settings);
  logOutcome(result, workspace);
  setOutputs(result);
  if (summary === 'true' || (summary === 'auto' && (result.failed || result.mode !== 'write'))) {
    const { writeSummary } = await import('./summary.js');
    await writeSummary(result, workspace);
  }
  if (comment && !result.signal) {
    const { keepComment } = await import('./comment/index.js');
    await keepComment(comment, result, workspace);
  }
}

async function step(): Promise<void> {
  const inputs = readInputs();
  const journal = await journalFor(inputs);
  // The run logs nothing but masks, so they come before all else.
  const result = await run(inputs.settings, {
    directory: workspaceDirectory(),
    environment: process.env,
    ownInputs: OWN_INPUTS,
    publicNames: RUNNER_NAMES,
    ownsProcess: true,
    warnings: eventWarnings(inputs.settings),
    filledFiles: filledFilesOfJob(),
    witness: journal,
    onSecret: core.setSecret,
    onLateSignal: leaveEarly,
  });
  if (result.failed) process.exitCode = core.ExitCode.Failure;
  // With nothing to undo, the post step must leave alone what later steps put at these paths.
  if (result.failed && !result.leftChanges) journal?.discard();
  await show(result, inputs).catch((error: unknown) => warn(describeFault(error)));
}

export async function main(): Promise<void> {
  try {
    await step();
  } catch (error) {
    core.setFailed(describeFault(error));
  }
  // All is written by now. Node would go on to collect garbage and wait for its compilers.
  process.exit();
}
