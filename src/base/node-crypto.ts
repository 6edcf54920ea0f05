import type * as crypto from 'node:crypto';
import { createRequire } from 'node:module';

/** Loading `crypto` takes a tenth of a run on one file, so it waits for its first use. */
export function nodeCrypto(): typeof crypto {
  return createRequire(process.execPath)('node:crypto') as typeof crypto;
}
