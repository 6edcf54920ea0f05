/**
 * The one switch for the shortcuts, which are the readers of simple YAML lines. They must give what
 * the `yaml` package gives. Only the tests that compare the two turn them off.
 */
export const shortcuts = { areOn: true };

export { isWord } from './context.js';
