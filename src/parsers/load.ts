import { createRequire } from 'node:module';

/** Loads a package. A bundle has its own version of this file, which reads `dist/parsers`. */
export const load: (name: string) => unknown = createRequire(import.meta.url);
