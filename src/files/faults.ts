import { type Stats, statSync, unlinkSync } from 'node:fs';
import { InputError } from '../base/problem.js';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'it is locked, or is a mount point',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file stands where a folder is needed',
  EFBIG: 'the file is larger than the system allows',
  EIO: 'the disk reported an error',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'no space is left on the disk',
  ENOTDIR: 'a file stands where a folder is needed',
  EPERM: 'it is locked, or the operation is not permitted',
  EROFS: 'the file system is read-only',
  EXDEV: 'it is a mount point',
};

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

/** Words a failure of the file system. Anything else is thrown on. */
export function asInputError(error: unknown, doing: string): InputError {
  if (error instanceof InputError) return error;
  const code = codeOf(error);
  if (code === undefined) throw error;
  return new InputError(`Cannot ${doing}: ${CAUSES[code] ?? 'the system refused'} (${code}).`);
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
