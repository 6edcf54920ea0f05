import { type Stats, statSync, unlinkSync } from 'node:fs';
import { type ArgsOf, InputError, inputError } from '../diagnostics/diagnostic.js';

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Turns a failure of the file system into an `InputError`. Anything else is thrown on. */
export function asInputError(error: unknown, task: ArgsOf<'file-system'>['task']): InputError {
  if (error instanceof InputError) return error;
  const errorCode = codeOf(error);
  if (errorCode === undefined) throw error;
  return inputError('file-system', { task, errorCode });
}

/** What a path leads to, or undefined where that cannot be seen. */
export function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function remove(path: string, how: (path: string) => void = unlinkSync): void {
  try {
    how(path);
  } catch {
    // It is gone already, or its folder no longer takes changes. Nothing more can be done.
  }
}
