import * as core from '@actions/core';
import { diagnostic } from '../diagnostics/diagnostic.js';
import { markdown } from '../report/markdown.js';
import type { Outcome } from '../report/report.js';
import type { Warn } from './log.js';
import { Checkouts } from './repository/checkouts.js';
import type { Workspace } from './workspace.js';

/** The runner drops a summary of more than 1 MiB whole. */
const MOST_BYTES = 900_000;

export async function writeSummary(
  outcome: Outcome,
  workspace: Workspace,
  warn: Warn,
): Promise<void> {
  // Some runners that take GitHub's actions have no summaries.
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  const checkouts = new Checkouts(workspace);
  const urlOf = checkouts.urlOf.bind(checkouts);
  const text = markdown(outcome, { mostBytes: MOST_BYTES, urlOf });
  try {
    await core.summary.addRaw(text, true).write();
  } catch {
    warn(diagnostic('runner-file', { fact: 'summary' }));
  }
}
