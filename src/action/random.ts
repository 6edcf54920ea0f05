import { closeSync, openSync, readSync } from 'node:fs';

// The bundle gives the toolkit this module for `crypto`, of which it needs only `randomUUID`, for
// the delimiters of outputs. Loading the real one takes as long as filling a file.

function systemBytes(): Buffer | undefined {
  if (process.platform === 'win32') return undefined;
  try {
    const bytes = Buffer.alloc(16);
    const descriptor = openSync('/dev/urandom', 'r');
    const count = readSync(descriptor, bytes);
    closeSync(descriptor);
    return count === bytes.length ? bytes : undefined;
  } catch {
    return undefined;
  }
}

export function randomUUID(): string {
  const hex = systemBytes()?.toString('hex');
  return hex?.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-') ?? crypto.randomUUID();
}
