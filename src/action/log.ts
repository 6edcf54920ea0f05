import * as core from '@actions/core';
import type { Outcome } from '../report/report.js';
import { logSafe, noteLines, problemsToLog, tableLines } from '../report/table.js';
import { headline } from '../report/wording.js';
import { type Problem, describeProblem } from '../base/problem.js';
import { shorten } from '../base/text.js';
import type { Workspace } from './workspace.js';

/** The runner shows ten of each level as annotations, and the rest in the log alone. */
const MOST_PER_LEVEL = 50;
const LONGEST_ANNOTATION = 4000;

export function warn(message: string): void {
  core.warning(shorten(logSafe(message), LONGEST_ANNOTATION));
}

function annotate(problem: Problem, workspace: Workspace): void {
  const file = problem.file === undefined ? undefined : workspace.pathOf(problem.file);
  const message = shorten(
    logSafe(describeProblem({ ...problem, file: file ?? problem.file })),
    LONGEST_ANNOTATION,
  );
  const place = {
    file: file && logSafe(file),
    startLine: problem.line,
    startColumn: problem.column,
  };
  (problem.level === 'error' ? core.error : core.warning)(message, file === undefined ? {} : place);
}

export function logOutcome(outcome: Outcome, workspace: Workspace): void {
  const { report, mode } = outcome;
  // Each line starts with fixed text or a name, so none can be read as a command.
  if (mode !== 'write') for (const line of tableLines(report)) core.info(line);
  for (const line of noteLines(report, mode)) core.info(line);
  for (const { shown, leftOut } of problemsToLog(report, MOST_PER_LEVEL)) {
    for (const problem of shown) annotate(problem, workspace);
    if (leftOut) core.info(`Left out here: ${leftOut}, which the JSON report has.`);
  }
  core.info(headline(outcome));
}
