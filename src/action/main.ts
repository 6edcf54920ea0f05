import * as core from '@actions/core';
import { type Diagnostic, diagnostic, diagnosticOf } from '../diagnostics/diagnostic.js';
import type { Journal } from '../files/journal.js';
import type { Settings } from '../options/settings.js';
import { type Run, run } from '../pipeline/run.js';
import { Preview } from '../report/preview/index.js';
import { arrangeCleanup } from './cleanup.js';
import { keepComment } from './comment/index.js';
import { type Inputs, OWN_INPUTS, readInputs } from './inputs.js';
import { logCrash, logDiagnostic, logLines, logOutcome, warnUnless } from './log.js';
import { setOutputs } from './outputs.js';
import { RUNNER_NAMES } from './runner-names.js';
import { StepWriter } from './step/index.js';
import { writeSummary } from './summary.js';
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
function journalFor({ cleanup, settings }: Inputs): Journal | undefined {
  if (!cleanup || settings.mode !== 'write') return undefined;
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

/** The views that watch a run while it fills its templates. Most runs have neither. */
interface Views {
  preview: Preview | undefined;
  stepWriter: StepWriter | undefined;
}

function viewsFor({ settings, preview }: Inputs): Views {
  return {
    preview: preview ? new Preview() : undefined,
    stepWriter: settings.mode === 'dry-run' ? new StepWriter(settings) : undefined,
  };
}

async function show(
  result: Run,
  { settings, summary, comment }: Inputs,
  views: Views,
): Promise<void> {
  const workspace = new Workspace(result.paths, settings);
  const preview = result.started ? views.preview?.text(result.redactor) : undefined;
  logOutcome(result, workspace, preview?.log ?? []);
  const warn = warnUnless(settings.noWarn);
  setOutputs(result, warn);
  const hasFiles = !result.failed && result.report.files.length > 0;
  const step = hasFiles ? views.stepWriter?.lines(result) : undefined;
  const isWorthSummary = result.failed || result.mode !== 'write' || preview !== undefined;
  if (summary === 'true' || (summary === 'auto' && isWorthSummary)) {
    await writeSummary(result, { preview, step }, workspace, warn);
  }
  if (comment && !result.signal) {
    await keepComment(comment, result, workspace, warn);
  }
  if (step) logLines(['', 'A step to paste into your workflow:', '', ...step]);
}

async function step(): Promise<void> {
  const inputs = readInputs();
  const journal = journalFor(inputs);
  const views = viewsFor(inputs);
  // The run logs nothing but masks, so they come before all else.
  const result = await run(inputs.settings, {
    directory: workspaceDirectory(),
    environment: process.env,
    ownInputs: OWN_INPUTS,
    publicNames: RUNNER_NAMES,
    ownsProcess: true,
    diagnostics: eventWarnings(inputs.settings),
    filledFiles: filledFilesOfJob(),
    journal,
    onResult: views.preview?.add,
    onTemplate: views.stepWriter?.usage.add,
    onSecret: core.setSecret,
    onLateSignal: leaveEarly,
  });
  if (result.failed) process.exitCode = core.ExitCode.Failure;
  // With nothing to undo, the post step must leave alone what later steps put at these paths.
  if (result.failed && !result.leftChanges) journal?.discard();
  await show(result, inputs, views).catch((error: unknown) => logCrash(error, 'warning'));
}

export async function main(): Promise<void> {
  try {
    await step();
  } catch (error) {
    logCrash(error, 'error');
  }
}
