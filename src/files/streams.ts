import { readSync, writeSync } from 'node:fs';

// Plain reads and writes are faster than Node's streams, and need no buffering. A descriptor that
// another process has made non-blocking fails with EAGAIN, and is tried again after a short sleep.

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const LONGEST_SLEEP_MS = 25;
const sleeper = new Int32Array(new SharedArrayBuffer(4));

function withRetries(call: () => number): number {
  for (let sleep = 0.1; ; sleep = Math.min(2 * sleep, LONGEST_SLEEP_MS)) {
    try {
      return call();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === 'EOF' && (error as NodeJS.ErrnoException).syscall === 'read') return 0;
      if (code !== 'EAGAIN' && code !== 'EINTR') throw error;
      Atomics.wait(sleeper, 0, 0, sleep);
    }
  }
}

/** Reads what is there, up to `length` bytes. 0 means the end. */
export function readSome(
  descriptor: number,
  buffer: Uint8Array,
  offset: number,
  length: number,
): number {
  return withRetries(() => readSync(descriptor, buffer, offset, length, null));
}

export function writeAll(descriptor: number, data: Uint8Array | string): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let at = 0; at < bytes.length;) at += withRetries(() => writeSync(descriptor, bytes, at));
}

export function isClosedPipe(error: unknown): boolean {
  const { code, syscall } = error as NodeJS.ErrnoException;
  return syscall === 'write' && (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET');
}
