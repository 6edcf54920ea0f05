import * as part from './no-match.js';

/** The action reads this only where it finds no file. See scripts/lazy-parts.js. */
export const loadNoMatch = (): typeof part => part;
