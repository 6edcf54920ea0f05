import * as part from './compose.js';

/** The action reads this only for a Compose file. See scripts/lazy-parts.js. */
export const loadCompose = (): typeof part => part;
