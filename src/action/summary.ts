import * as core from '@actions/core';
import { diagnostic } from '../diagnostics/diagnostic.js';
import type { Run } from '../pipeline/run.js';
import { type MarkdownOptions, markdown } from '../report/markdown.js';
import type { Warn } from './log.js';
import { Checkouts } from './repository/checkouts.js';
import type { Workspace } from './workspace.js';

/** The runner drops a summary of more than 1 MiB. The preview and the step come on top of this. */
const MOST_BYTES = 450_000;

export async function writeSummary(
  result: Run,
  { preview, step }: Pick<MarkdownOptions, 'preview' | 'step'>,
  workspace: Workspace,
  warn: Warn,
): Promise<void> {
  // Some other runners of GitHub actions have no summaries.
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  const checkouts = new Checkouts(workspace);
  const urlOf = checkouts.urlOf.bind(checkouts);
  const isExcluded = (name: string): boolean => result.variables.lookup(name).excluded;
  const text = markdown(result, { mostBytes: MOST_BYTES, urlOf, isExcluded, preview, step });
  try {
    await core.summary.addRaw(text, true).write();
  } catch {
    warn(diagnostic('runner-file', { fact: 'summary' }));
  }
}
