/**
 * The one switch for the shortcuts: the reader of simple YAML lines, and `set`'s adding of several
 * paths in one round. Only the tests that compare the results with and without them turn it off.
 */
export const shortcuts = { areOn: true };
