import * as core from '@actions/core';
import { plural } from '../base/text.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import { Journal } from '../files/journal.js';
import { NoWarn } from '../options/no-warn.js';
import { JOURNAL_STATE } from './cleanup.js';
import { logCrash, logDiagnostic, warnUnless } from './log.js';

/** Once one step of a job asks for `cleanup`, this runs for all. The others have no state. */
async function post(): Promise<void> {
  const path = core.getState(JOURNAL_STATE);
  if (path === '') return;
  const journal = new Journal(path);
  try {
    if (!journal.exists) {
      const warn = warnUnless(new NoWarn([core.getInput('no-warn')]));
      return warn(diagnostic('no-journal', {}));
    }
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

// If nobody reads the log any more, the files must still be cleaned up.
process.stdout.on('error', () => {});

await post();
