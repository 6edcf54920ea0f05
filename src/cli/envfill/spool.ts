import { closeSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Content } from '../../files/destination.js';
import { asInputError } from '../../files/errors.js';
import { STDOUT, writeAll } from '../../files/streams.js';

const MOST_IN_MEMORY = 64 * 1024 * 1024;
const CHUNK = 1024 * 1024;

function copy(from: number, to: number): void {
  const chunk = Buffer.allocUnsafe(CHUNK);
  for (let at = 0, count; (count = readSync(from, chunk, 0, CHUNK, at)) > 0; at += count) {
    writeAll(to, chunk.subarray(0, count));
  }
}

/** A file without a name: it vanishes with the process, however that ends. */
function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), 'envfill-'));
  try {
    return openSync(join(folder, 'results'), 'wx+', 0o600);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Holds results back until the whole run has worked, so that a pipe never gets half of them. */
export class Spool {
  private parts: Content[] = [];
  private size = 0;
  private overflow: number | undefined;
  /** What has to come before a further YAML file, if the last file was one. */
  private separator: string | undefined;

  readonly add = (content: Content, format: string): void => {
    const yaml = format === 'yaml' && Buffer.isBuffer(content) ? content : undefined;
    if (yaml?.length === 0) return;
    // Without a separator, two manifests would be read as one with repeated keys.
    if (yaml && this.separator !== undefined) {
      const marker = /^---\s/.test(yaml.toString('latin1', 0, 4)) ? '' : '---\n';
      this.parts.push(Buffer.from(this.separator + marker));
    }
    this.separator = yaml && (yaml.at(-1) === 0x0a ? '' : '\n');
    if (this.size > MOST_IN_MEMORY) this.spill();
    this.parts.push(content);
    this.size += Buffer.isBuffer(content) ? content.length : 0;
  };

  print(): void {
    if (this.overflow !== undefined) copy(this.overflow, STDOUT);
    this.drainTo(STDOUT);
  }

  private spill(): void {
    try {
      this.drainTo((this.overflow ??= openNameless()));
    } catch (error) {
      throw asInputError(error, 'hold-results');
    }
  }

  private drainTo(descriptor: number): void {
    for (const part of this.parts) {
      if (Buffer.isBuffer(part)) writeAll(descriptor, part);
      else {
        const source = openSync(part.copyOf, 'r');
        copy(source, descriptor);
        closeSync(source);
      }
    }
    this.parts = [];
    this.size = 0;
  }
}
