import * as core from '@actions/core';
import { plural } from '../base/text.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import { Journal } from '../files/journal.js';
import { JOURNAL_STATE } from './cleanup.js';
import { readInputs } from './inputs.js';
import { logCrash, logDiagnostic, warnUnless } from './log.js';

/** Once one step of a job asks for `cleanup`, this runs for all. The others have no state. */
export async function post(): Promise<void> {
  const path = core.getState(JOURNAL_STATE);
  if (path === '') return;
  const journal = new Journal(path);
  try {
    if (!journal.exists)
      return warnUnless(readInputs().settings.noWarn)(diagnostic('no-journal', {}));
    const { undone, problems } = await journal.undo();
    for (const problem of problems) logDiagnostic(problem);
    if (problems.length > 0) process.exitCode = core.ExitCode.Failure;
    core.info(`Cleaned up ${plural(undone, 'file')}.`);
  } catch (error) {
    logCrash(error, 'error');
  } finally {
    journal.remove();
  }
}
