// A shortcut skips work whose answer is known. It must change no result and no message:
// __tests__/formats/shortcuts.test.js renders with and without them, and compares.

/** The shortcuts are always on in the product. Only that test turns them off. */
export const shortcuts = { areOn: true };

/** A word such as `web-1` or `v1.4.2`, which no context of a program escapes. */
export const isWord = (value: string): boolean => /^[\w.-]+$/.test(value) && !value.includes('--');
