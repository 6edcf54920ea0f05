import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FilledFiles } from '../files/filled.js';

// The runner empties RUNNER_TEMP between jobs. A `container:` job runs as root and the runner does
// not, so one private folder there would stop that for good. It can remove private files.

/** Makes a new file that only this user can read, and gives its path. */
export function privateFile(name: string, content: string): string {
  // The file is opened exclusively, so its name need not be secret.
  const unique = Math.random().toString(36).slice(2, 12);
  const path = join(process.env.RUNNER_TEMP || tmpdir(), `envfill-${unique}-${name}`);
  writeFileSync(path, content, { flag: 'wx', mode: 0o600 });
  return path;
}

/** The system's temporary folder would not do here, as other jobs share it. */
export function filledFilesOfJob(): FilledFiles | undefined {
  const { RUNNER_TEMP } = process.env;
  return RUNNER_TEMP ? new FilledFiles(join(RUNNER_TEMP, 'envfill-filled.jsonl')) : undefined;
}
