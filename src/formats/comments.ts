import type { Unescapable } from '../escaping/context.js';

/** A comment, which takes any value that does not end it. */
export function comment(ends: RegExp): Unescapable {
  return { reason: 'comment', isSafe: (value) => !ends.test(value) };
}

export const LINE = comment(/[\r\n]/);
export const BLOCK = comment(/\*\/|^\/|\*$/);
