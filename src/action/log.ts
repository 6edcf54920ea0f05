import * as core from '@actions/core';
import { EOL } from 'node:os';
import { shorten } from '../base/text.js';
import { describeCrash } from '../diagnostics/crash.js';
import { type Diagnostic, nameOf } from '../diagnostics/diagnostic.js';
import { toProblem } from '../diagnostics/message.js';
import { type Notice, type Problem, describeProblem } from '../diagnostics/problem.js';
import type { NoWarn } from '../options/no-warn.js';
import type { Run } from '../pipeline/run.js';
import {
  fileLines,
  logSafe,
  longPasteLines,
  noteLines,
  problemsToLog,
  tableLines,
} from '../report/table.js';
import { headline } from '../report/wording.js';
import type { Workspace } from './workspace.js';

/** The runner shows ten of each level as annotations, and the rest in the log alone. */
const MOST_PER_LEVEL = 50;
/** An annotation holds 4,096 characters, with its place and its code. */
const LONGEST_MESSAGE = 3600;

/** Logs a warning about the step's own views, which is in no report and never fails the step. */
export type Warn = (warning: Diagnostic) => void;

/** `file` is the problem's file in the repository, if it has one. */
function annotate(problem: Problem | Notice, file?: string): void {
  const shown = {
    ...problem,
    file: problem.file && shorten(logSafe(file ?? problem.file), 400),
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

/** For lines that start with fixed text or a name, or have been through `logSafe`. */
export function logLines(lines: readonly string[]): void {
  if (lines.length > 0) core.info(lines.join(EOL));
}

/** The variables and the files, the preview if there is one, the problems, and the verdict. */
export function logOutcome(result: Run, workspace: Workspace, preview: readonly string[]): void {
  const { report, mode, variables } = result;
  const table = tableLines(report, { isExcluded: (name) => variables.lookup(name).excluded });
  const details = mode === 'write' ? [...table, ...fileLines(report)] : table;
  const isFolded = mode === 'write' && details.length > 0;
  if (isFolded) core.startGroup('Variables and files');
  logLines(details);
  if (isFolded) core.endGroup();
  logLines([...noteLines(result), ...preview]);
  for (const { shown, leftOut } of problemsToLog(result, MOST_PER_LEVEL)) {
    for (const problem of shown) annotate(problem, problem.file && workspace.pathOf(problem.file));
    if (leftOut) core.info(`Left out here: ${leftOut}, which the JSON report has.`);
  }
  logLines(longPasteLines(result));
  core.info(headline(result));
}
