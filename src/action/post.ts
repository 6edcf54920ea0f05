import * as core from '@actions/core';
import { describeProblem } from '../base/problem.js';
import { Journal } from '../files/journal.js';
import { describeFault } from '../pipeline/fault.js';
import { logSafe } from '../report/table.js';
import { plural } from '../report/wording.js';
import { JOURNAL_STATE } from './cleanup.js';

/** Once one step of a job asks for `cleanup`, this runs for all. The others have no state. */
export async function post(): Promise<void> {
  const folder = core.getState(JOURNAL_STATE);
  if (folder === '') return;
  const journal = new Journal(folder);
  try {
    const { undone, problems } = await journal.undo();
    for (const problem of problems) core.setFailed(logSafe(describeProblem(problem)));
    core.info(`Cleaned up ${plural(undone, 'file')}.`);
  } catch (error) {
    core.setFailed(describeFault(error));
  } finally {
    journal.discard();
  }
}
