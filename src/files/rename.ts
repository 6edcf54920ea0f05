import fs from 'node:fs';
import { codeOf } from './errors.js';

/** On Windows, a virus scanner or an indexer locks a new file for a moment. */
const LOCK_WAITS_MS = process.platform === 'win32' ? [20, 80, 300, 600] : [];

export function rename(from: string, to: string): void {
  for (const wait of LOCK_WAITS_MS) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
    }
  }
  fs.renameSync(from, to);
}
