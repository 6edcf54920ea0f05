import { Buffer } from 'node:buffer';
import {
  type Stats,
  accessSync,
  closeSync,
  constants,
  openSync,
  readSync,
  statSync,
  writeSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { inputError } from '../diagnostics/diagnostic.js';
import { asInputError, statIfThere } from './errors.js';

/** A result's bytes, or the path of a file that is copied. */
export type Content = Buffer | { copyOf: string };

const CHUNK = 1024 * 1024;

/** The file that an output would replace, if there is one. */
export function existingFile(path: string, known?: Stats): Stats | undefined {
  try {
    const stats = known ?? statSync(path, { throwIfNoEntry: false });
    if (!stats && process.platform === 'win32') closestFolder(path);
    if (!stats || stats.isFile()) return stats;
    throw inputError('not-a-file', { isFolder: stats.isDirectory() });
  } catch (error) {
    throw asInputError(error, 'write');
  }
}

/** The closest folder above a path that exists. Windows calls a file in its place only absent. */
function closestFolder(path: string): string {
  const folder = dirname(path);
  const stats = statIfThere(folder);
  if (!stats && folder !== dirname(folder)) return closestFolder(folder);
  if (stats?.isDirectory() === false) throw Object.assign(new Error(), { code: 'ENOTDIR' });
  return folder;
}

/** For a check, which writes nothing: would this output take its result? */
export function checkWritable(path: string, isMountPoint: boolean): void {
  try {
    if (isMountPoint) accessSync(path, constants.W_OK);
    else accessSync(closestFolder(path), constants.W_OK | constants.X_OK);
  } catch (error) {
    throw asInputError(error, 'write');
  }
}

/** Not by `copyFileSync`, which also copies the mode, and fails where that is refused. */
export function writeContent(descriptor: number, content: Content): void {
  if (Buffer.isBuffer(content)) {
    for (let at = 0; at < content.length;) at += writeSync(descriptor, content, at);
    return;
  }
  const source = openSync(content.copyOf, 'r');
  try {
    const chunk = Buffer.allocUnsafe(CHUNK);
    for (let count; (count = readSync(source, chunk, 0, CHUNK, null)) > 0;) {
      writeContent(descriptor, chunk.subarray(0, count));
    }
  } finally {
    closeSync(source);
  }
}

function chunkAt(content: Content, position: number, size: number): Buffer {
  if (Buffer.isBuffer(content)) return content.subarray(position, position + size);
  const descriptor = openSync(content.copyOf, 'r');
  try {
    const chunk = Buffer.allocUnsafe(size);
    return chunk.subarray(0, readSync(descriptor, chunk, 0, size, position));
  } finally {
    closeSync(descriptor);
  }
}

/** Whether a file already has this content. One that cannot be read is simply replaced. */
export function hasContent(path: string, { size }: Stats, content: Content): boolean {
  try {
    if (size !== (Buffer.isBuffer(content) ? content.length : statSync(content.copyOf).size))
      return false;
    for (let position = 0; position < size; position += CHUNK) {
      const length = Math.min(CHUNK, size - position);
      const there = chunkAt({ copyOf: path }, position, length);
      if (!there.equals(chunkAt(content, position, length))) return false;
    }
    return true;
  } catch {
    return false;
  }
}
