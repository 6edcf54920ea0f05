import { Buffer } from 'node:buffer';
import {
  type Stats,
  accessSync,
  closeSync,
  constants,
  openSync,
  readSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../base/problem.js';
import { asInputError, statIfThere } from './faults.js';

/** A result's bytes, or the path of a file that is copied. */
export type Content = Buffer | { copyOf: string };

const CHUNK = 1024 * 1024;

/** The file that an output would replace, if there is one. */
export function existingFile(path: string, known?: Stats): Stats | undefined {
  try {
    const stats = known ?? statSync(path, { throwIfNoEntry: false });
    if (!stats || stats.isFile()) return stats;
    const kind = stats.isDirectory() ? 'a folder' : 'something that is not a regular file';
    throw new InputError(`Cannot write the file: ${kind} stands in its place.`);
  } catch (error) {
    throw asInputError(error, 'write the file');
  }
}

/** For a check, which writes nothing: would the folder of this output take a new file? */
export function checkWritable(path: string): void {
  let folder = dirname(path);
  while (!statIfThere(folder) && folder !== dirname(folder)) folder = dirname(folder);
  try {
    accessSync(`${folder}/.`, constants.W_OK);
  } catch (error) {
    throw asInputError(error, 'write the file');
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
