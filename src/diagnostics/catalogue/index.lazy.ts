import * as part from './index.js';

/** The action reads the catalogue only when a run has something to say. See scripts/lazy-parts.js. */
export const loadCatalogue = (): typeof part => part;
