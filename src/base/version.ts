import { createRequire } from 'node:module';

/** A bundle has the number itself in place of this file. */
export const VERSION = (createRequire(import.meta.url)('../../package.json') as { version: string })
  .version;
