import * as part from './checkouts.js';

/** The action reads this only to place an annotation. See scripts/lazy-parts.js. */
export const loadCheckouts = (): typeof part => part;
