import { inputError } from '../diagnostics/diagnostic.js';

/** Reads the `file-mode` option. */
export function parseFileMode([text]: string[]): number | undefined {
  if (text === undefined) return undefined;
  const digits = /^(?:0o?)?([0-7]{3})$/.exec(text.trim())?.[1];
  if (digits === undefined) throw inputError('bad-option', { rule: 'file-mode' });
  return parseInt(digits, 8);
}

/** Whether a file is as `file-mode` wants it. Windows has only the owner's right to write. */
export function hasMode({ mode }: { mode: number }, wanted: number | undefined): boolean {
  const bits = process.platform === 'win32' ? 0o200 : 0o7777;
  return wanted === undefined || (mode & bits) === (wanted & bits);
}
