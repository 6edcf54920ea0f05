import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FilledFiles } from '../files/filled.js';

// The runner empties RUNNER_TEMP at the start and at the end of each job.

/** A new folder that only this user can read. */
export function privateFolder(prefix: string): string {
  return mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), prefix));
}

/** The system's temporary folder would not do here, as other jobs share it. */
export function filledFilesOfJob(): FilledFiles | undefined {
  const { RUNNER_TEMP } = process.env;
  return RUNNER_TEMP ? new FilledFiles(join(RUNNER_TEMP, 'envfill-filled.jsonl')) : undefined;
}
