import * as core from '@actions/core';
import { type Diagnostic, diagnostic, diagnosticOf } from '../diagnostics/diagnostic.js';
import type { Journal } from '../files/journal.js';
import type { Settings } from '../options/settings.js';
import { type Run, run } from '../pipeline/run.js';
import { type Inputs, OWN_INPUTS, readInputs } from './inputs.js';
import { logCrash, logDiagnostic, logOutcome, warnUnless } from './log.js';
import { setOutputs } from './outputs.js';
import { RUNNER_NAMES } from './runner-names.js';
import { filledFilesOfJob } from './temporary-folder.js';
import { Workspace, workspaceDirectory } from './workspace.js';

/** These events have the repository's secrets, and often a fork's files. */
function eventWarnings({ lists }: Settings): Diagnostic[] {
  const event = process.env.GITHUB_EVENT_NAME;
  if (event !== 'pull_request_target' && event !== 'workflow_run') return [];
  if (lists.allow.isGiven || lists.secrets.isGiven) return [];
  return [diagnostic('no-list', { event })];
}

/** A step that cannot clean up after itself fails before it writes. */
async function journalFor({ cleanup, settings }: Inputs): Promise<Journal | undefined> {
  if (!cleanup || settings.mode !== 'write') return undefined;
  const { arrangeCleanup } = await import('./cleanup.js');
  try {
    return arrangeCleanup();
  } catch (error) {
    settings.diagnostics.push(diagnosticOf(error));
    return undefined;
  }
}

/** The files are written by now, and a step that fails must have changed none. */
function leaveEarly(signal: NodeJS.Signals): void {
  logDiagnostic(diagnostic('late-signal', { signal }));
  // A pipe that is full takes its lines later, so wait for them.
  process.stdout.write('', () => process.exit());
}

async function show(result: Run, { settings, summary, comment }: Inputs): Promise<void> {
  const workspace = new Workspace(result.paths, settings);
  logOutcome(result, workspace);
  const warn = warnUnless(settings.noWarn);
  setOutputs(result, warn);
  if (summary === 'true' || (summary === 'auto' && (result.failed || result.mode !== 'write'))) {
    const { writeSummary } = await import('./summary.js');
    await writeSummary(result, workspace, warn);
  }
  if (comment && !result.signal) {
    const { keepComment } = await import('./comment/index.js');
    await keepComment(comment, result, workspace, warn);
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
    diagnostics: eventWarnings(inputs.settings),
    filledFiles: filledFilesOfJob(),
    journal: journal,
    onSecret: core.setSecret,
    onLateSignal: leaveEarly,
  });
  if (result.failed) process.exitCode = core.ExitCode.Failure;
  // With nothing to undo, the post step must leave alone what later steps put at these paths.
  if (result.failed && !result.leftChanges) journal?.discard();
  await show(result, inputs).catch((error: unknown) => logCrash(error, 'warning'));
}

export async function main(): Promise<void> {
  try {
    await step();
  } catch (error) {
    logCrash(error, 'error');
  }
}
