import * as core from '@actions/core';
import { plural } from '../base/text.js';
import { Journal } from '../files/journal.js';
import { JOURNAL_STATE } from './cleanup.js';
import { logCrash, logDiagnostic } from './log.js';

/** Once one step of a job asks for `cleanup`, this runs for all. The others have no state. */
export async function post(): Promise<void> {
  const folder = core.getState(JOURNAL_STATE);
  if (folder === '') return;
  const journal = new Journal(folder);
  try {
    const { undone, problems } = await journal.undo();
    for (const problem of problems) logDiagnostic(problem);
    if (problems.length > 0) process.exitCode = core.ExitCode.Failure;
    core.info(`Cleaned up ${plural(undone, 'file')}.`);
  } catch (error) {
    logCrash(error, 'error');
  } finally {
    journal.discard();
  }
}
