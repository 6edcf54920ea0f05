import * as part from './lines.js';

/** The action reads this only for a step with `set`. See scripts/lazy-parts.js. */
export const loadLines = (): typeof part => part;
