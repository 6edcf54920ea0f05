import * as part from './written-values.js';

/** The action reads this only for a preview. See scripts/lazy-parts.js. */
export const loadWrittenValues = (): typeof part => part;
