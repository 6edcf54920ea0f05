import * as part from './rules.js';

/** The action reads these only for a document that may need them. See scripts/lazy-parts.js. */
export const loadRules = (): typeof part => part;
