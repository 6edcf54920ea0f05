import * as part from './values.js';

/** The action reads this only for `variables` and `env-files`. See scripts/lazy-parts.js. */
export const loadValues = (): typeof part => part;
