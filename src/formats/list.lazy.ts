import * as part from './list.js';

/** The action reads these only for a file that is not plain YAML or JSON. See scripts/lazy-parts.js. */
export const loadFormats = (): typeof part => part;
