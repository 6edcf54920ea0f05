import { type Stats, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { asInputError } from './faults.js';

export interface Contents {
  /** Only the start of the file where it is `tooLarge`. */
  bytes: Buffer;
  tooLarge: boolean;
  stats: Stats | undefined;
}

const CHUNK = 64 * 1024;

/** Reads a file, or a pipe, of at most `limit` bytes. */
export function readContents(path: string, limit: number): Contents {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const stats = fstatSync(descriptor);
    const tooLarge = stats.size > limit;
    // One byte more than the size shows, without another read, that the file ends there.
    let buffer = Buffer.allocUnsafe(tooLarge ? CHUNK : stats.size + 1);
    let length = 0;
    for (;;) {
      const count = readSync(descriptor, buffer, length, buffer.length - length, null);
      length += count;
      if (count === 0 || tooLarge || length > limit || length === stats.size) break;
      if (length === buffer.length) buffer = Buffer.concat([buffer], 2 * length + CHUNK);
    }
    return { bytes: buffer.subarray(0, length), tooLarge: tooLarge || length > limit, stats };
  } catch (error) {
    throw asInputError(error, 'read the file');
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
