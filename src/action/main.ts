import * as core from '@actions/core';
import type { Problem } from '../base/problem.js';
import type { Settings } from '../options/settings.js';
import { describeFault } from '../pipeline/fault.js';
import { run } from '../pipeline/run.js';
import { OWN_INPUTS, readInputs } from './inputs.js';
import { logOutcome } from './log.js';
import { masker } from './masks.js';
import { setOutputs } from './outputs.js';
import { Workspace, workspaceDirectory } from './workspace.js';

/** These events have the repository's secrets, and often a fork's files. */
function eventWarnings({ lists }: Settings): Problem[] {
  const event = process.env.GITHUB_EVENT_NAME;
  if (event !== 'pull_request_target' && event !== 'workflow_run') return [];
  if (lists.allow.isGiven || lists.secrets.isGiven) return [];
  const message = `On ${event} a template may come from a fork, and with no list it can read every variable of this step. Set allow or secrets.`;
  return [{ level: 'warning', message }];
}

async function step(): Promise<void> {
  const { settings, summary, comment } = readInputs();
  // The run logs nothing but masks, so they come before all else.
  const result = await run(settings, {
    directory: workspaceDirectory(),
    environment: process.env,
    ownInputs: OWN_INPUTS,
    ownsProcess: true,
    warnings: eventWarnings(settings),
    onSecret: masker(),
  });
  if (result.failed) process.exitCode = core.ExitCode.Failure;
  const workspace = new Workspace(result.paths);
  logOutcome(result, workspace);
  setOutputs(result);
  if (summary === 'true' || (summary === 'auto' && (result.failed || result.mode !== 'write'))) {
    const { writeSummary } = await import('./summary.js');
    await writeSummary(result, workspace);
  }
  if (comment && !result.signal) {
    const { keepComment } = await import('./comment/index.js');
    await keepComment(comment, result, settings, workspace);
  }
}

export async function main(): Promise<void> {
  try {
    await step();
  } catch (error) {
    core.setFailed(describeFault(error));
  }
}
