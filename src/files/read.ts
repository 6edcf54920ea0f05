import { Buffer } from 'node:buffer';
import { type Stats, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { asInputError } from './faults.js';

export interface Contents {
  /** Only the start of the file where it is `tooLarge`. */
  bytes: Buffer;
  tooLarge: boolean;
  stats: Stats | undefined;
}

const CHUNK = 64 * 1024;

/** Reads a file or a stream of at most `limit` bytes. */
export function readAll(
  limit: number,
  stats: Stats | undefined,
  read: (buffer: Buffer, offset: number, length: number) => number,
): Contents {
  const size = stats?.isFile() ? stats.size : 0;
  // One byte more than the size shows, without another read, that the file ends there.
  let buffer = Buffer.allocUnsafe(size > limit || size === 0 ? CHUNK : size + 1);
  let length = 0;
  for (;;) {
    const count = read(buffer, length, buffer.length - length);
    length += count;
    const tooLarge = size > limit || length > limit;
    if (count === 0 || tooLarge || length === size) {
      return { bytes: buffer.subarray(0, length), tooLarge, stats };
    }
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * length, limit + 1));
  }
}

export function readContents(path: string, limit: number): Contents {
  try {
    const descriptor = openSync(path, 'r');
    try {
      return readAll(limit, fstatSync(descriptor), (...args) =>
        readSync(descriptor, ...args, null),
      );
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw asInputError(error, 'read the file');
  }
}
