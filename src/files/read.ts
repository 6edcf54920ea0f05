import { Buffer } from 'node:buffer';
import { type Stats, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { asInputError } from './errors.js';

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
  let buffer = Buffer.allocUnsafe(size > limit || size === 0 ? CHUNK : size);
  let length = 0;
  for (;;) {
    const count = read(buffer, length, buffer.length - length);
    length += count;
    const tooLarge = size > limit || length > limit;
    if (count === 0 || tooLarge || length === size) {
      const bytes = length === buffer.length ? buffer : buffer.subarray(0, length);
      return { bytes, tooLarge, stats };
    }
    if (length === buffer.length) buffer = Buffer.concat([buffer], Math.min(2 * length, limit + 1));
  }
}

export function readContents(path: string, limit: number): Contents {
  try {
    const descriptor = openSync(path, 'r');
    try {
      return readAll(limit, fstatSync(descriptor), (buffer, offset, length) =>
        readSync(descriptor, buffer, offset, length, null),
      );
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw asInputError(error, 'read');
  }
}
