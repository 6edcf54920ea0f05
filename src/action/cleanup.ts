import * as core from '@actions/core';
import { InputError } from '../base/problem.js';
import { asInputError } from '../files/faults.js';
import { Journal } from '../files/journal.js';
import { CLEANUP_FLAG } from './runner-names.js';
import { privateFolder } from './temporary-folder.js';

export const JOURNAL_STATE = 'journal';

/** Asks for the post step before any file is written, since a cancellation can come at any time. */
export function arrangeCleanup(): Journal {
  let folder: string;
  try {
    folder = privateFolder('envfill-cleanup-');
  } catch (error) {
    throw asInputError(error, 'make the temporary folder that cleanup needs');
  }
  const journal = new Journal(folder);
  try {
    core.saveState(JOURNAL_STATE, folder);
    core.exportVariable(CLEANUP_FLAG, 'true');
  } catch {
    journal.discard();
    throw new InputError(
      "Cannot arrange the cleanup: the runner's GITHUB_STATE or GITHUB_ENV file cannot be written.",
    );
  }
  return journal;
}
