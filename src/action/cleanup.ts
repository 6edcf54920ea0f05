import * as core from '@actions/core';
import { inputError } from '../diagnostics/diagnostic.js';
import { asInputError } from '../files/errors.js';
import { Journal } from '../files/journal.js';
import { CLEANUP_FLAG } from './runner-names.js';
import { privateFile } from './temporary-folder.js';

export const JOURNAL_STATE = 'journal';

/** Asks for the post step before any file is written, since a cancellation can come at any time. */
export function arrangeCleanup(): Journal {
  let path: string;
  try {
    path = privateFile('journal', '');
  } catch (error) {
    throw asInputError(error, 'start-journal');
  }
  const journal = new Journal(path);
  try {
    core.saveState(JOURNAL_STATE, path);
    core.exportVariable(CLEANUP_FLAG, 'true');
  } catch {
    journal.remove();
    throw inputError('no-cleanup', {});
  }
  return journal;
}
