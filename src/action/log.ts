import * as core from '@actions/core';
import { shorten } from '../base/text.js';
import { describeCrash } from '../diagnostics/crash.js';
import { type Diagnostic, nameOf } from '../diagnostics/diagnostic.js';
import { toProblem } from '../diagnostics/message.js';
import { type Notice, type Problem, describeProblem } from '../diagnostics/problem.js';
import type { NoWarn } from '../options/no-warn.js';
import type { Outcome } from '../report/report.js';
import { logSafe, noteLines, problemsToLog, tableLines } from '../report/table.js';
import { headline } from '../report/wording.js';
import type { Workspace } from './workspace.js';

/** The runner shows ten of each level as annotations, and the rest in the log alone. */
const MOST_PER_LEVEL = 50;
/** An annotation holds 4,096 characters, with its place and its code. */
const LONGEST_MESSAGE = 3000;

/** Logs a warning about the step's own views, which is in no report and never fails the step. */
export type Warn = (warning: Diagnostic) => void;

/** `file` is the problem's file in the repository, if it has one. */
function annotate(problem: Problem | Notice, file?: string): void {
  const shown = {
    ...problem,
    file: problem.file && shorten(logSafe(file ?? problem.file), 1000),
    message: shorten(logSafe(problem.message), LONGEST_MESSAGE),
  };
  const place =
    file === undefined
      ? {}
      : { file: logSafe(file), startLine: problem.line, startColumn: problem.column };
  core[problem.level](describeProblem(shown), place);
}

export function logDiagnostic(found: Diagnostic): void {
  annotate(toProblem(found));
}

export function warnUnless(noWarn: NoWarn): Warn {
  return (warning) => {
    if (!noWarn.accepts(warning.code, nameOf(warning)))
      logDiagnostic({ ...warning, level: 'warning' });
  };
}

export function logCrash(error: unknown, level: 'error' | 'warning'): void {
  const { crash, frames } = describeCrash(error);
  logDiagnostic({ ...crash, level });
  for (const frame of frames) core.info(logSafe(frame));
  if (level === 'error') process.exitCode = core.ExitCode.Failure;
}

export function logOutcome(outcome: Outcome, workspace: Workspace): void {
  const { report, mode } = outcome;
  // Each line starts with fixed text or a name, so none can be read as a command.
  if (mode !== 'write') for (const line of tableLines(report)) core.info(line);
  for (const line of noteLines(report, mode)) core.info(line);
  for (const { shown, leftOut } of problemsToLog(report, MOST_PER_LEVEL)) {
    for (const problem of shown) annotate(problem, problem.file && workspace.pathOf(problem.file));
    if (leftOut) core.info(`Left out here: ${leftOut}, which the JSON report has.`);
  }
  core.info(headline(outcome));
}
