import fs from 'node:fs';
import { dirname } from 'node:path';
import { writeContent } from './destination.js';
import { statIfThere } from './errors.js';
import { setFileMode } from './new-files.js';

// Docker gives a container a single file as a mount point, and nothing can be renamed over that.

/** Linux lists its mount points in the fifth column, with octal escapes for white space. */
function listMounts(): Set<string> {
  try {
    const lines = fs.readFileSync('/proc/self/mountinfo', 'utf8').split('\n');
    const unescape = (_: string, octal: string): string => String.fromCharCode(parseInt(octal, 8));
    return new Set(lines.map((line) => (line.split(' ')[4] ?? '').replace(/\\(\d{3})/g, unescape)));
  } catch {
    return new Set();
  }
}

export class Mounts {
  private listed: Set<string> | undefined;

  has(path: string): boolean {
    if (process.platform === 'linux') return (this.listed ??= listMounts()).has(path);
    return (
      process.platform !== 'win32' && statIfThere(path)?.dev !== statIfThere(dirname(path))?.dev
    );
  }
}

/** Writes a file where it is. `onOpen` is called before the first change. */
export function overwrite(
  path: string,
  bytes: Buffer,
  mode: number | undefined,
  onOpen?: () => void,
): void {
  const descriptor = fs.openSync(path, 'r+');
  try {
    if (mode !== undefined && (fs.fstatSync(descriptor).mode & 0o7777) !== mode) {
      setFileMode(descriptor, mode);
    }
    onOpen?.();
    // The file is cut only afterwards, so that a full disk still has room for its old content.
    writeContent(descriptor, bytes);
    fs.ftruncateSync(descriptor, bytes.length);
  } finally {
    fs.closeSync(descriptor);
  }
}
