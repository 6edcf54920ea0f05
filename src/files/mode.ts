import { InputError } from '../base/problem.js';

/** Reads the `file-mode` option. */
export function parseFileMode([text]: string[]): number | undefined {
  if (text === undefined) return undefined;
  const digits = /^(?:0o?)?([0-7]{3})$/.exec(text.trim())?.[1];
  if (digits === undefined) throw new InputError('must be three octal digits, such as 600');
  return parseInt(digits, 8);
}
