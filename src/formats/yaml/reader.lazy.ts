import * as part from './reader.js';

/** The action reads this only for a value that may need an escape. See scripts/lazy-parts.js. */
export const loadReader = (): typeof part => part;
