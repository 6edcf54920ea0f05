import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import type { Range } from '../base/positions.js';

/** A file that a step has filled. */
export interface FilledFile {
  /** Its real path. */
  path: string;
  /** The parts of that path which may be parts of a secret. They stay out of the record. */
  blanks: Range[];
  /** Reports hide its path. */
  isSecret: boolean;
}

/** What one step adds to the record. */
interface Entry {
  /** Fingerprints of the files that were filled. */
  files: number[];
  /** Those among them whose path holds a secret. */
  secretPaths: number[];
  /** Each set of blanks that one of the paths has. */
  blanks?: Range[][];
  /** Fingerprints of the names that their templates spelt, which are thus no part of a value. */
  names: number[];
}

/** FNV-1a. Anyone can test a guess against it, so it is never taken of a secret. */
function fingerprint(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

/** `out/reef-lamp.txt` with a blank over the secret counts as `out/?????????.txt`. */
function pathFingerprint(path: string, blanks: readonly Range[]): number {
  let rest = path;
  for (const { start, end } of blanks) {
    rest = rest.slice(0, start) + '\0'.repeat(rest.slice(start, end).length) + rest.slice(end);
  }
  return fingerprint(process.platform === 'win32' ? rest.toLowerCase() : rest);
}

/** The files that the earlier steps of a job have filled. The record holds no text at all. */
export class FilledFiles {
  private readonly files = new Set<number>();
  private readonly secretPaths = new Set<number>();
  private readonly names = new Set<number>();
  private readonly blanks: Range[][] = [[]];

  constructor(private readonly record: string) {
    if (!existsSync(record)) return;
    try {
      for (const line of readFileSync(record, 'utf8').split('\n').slice(0, -1)) {
        const entry = JSON.parse(line) as Entry;
        for (const key of ['files', 'secretPaths', 'names'] as const) {
          for (const item of entry[key]) this[key].add(item);
        }
        for (const ranges of entry.blanks ?? [])
          this.blanks.push(ranges.map(({ start, end }) => ({ start, end })));
      }
    } catch {
      // Something else has written to the record. What could be read of it still counts.
    }
  }

  get isEmpty(): boolean {
    return this.files.size === 0;
  }

  get knowsSecretPaths(): boolean {
    return this.secretPaths.size > 0;
  }

  has(realPath: string): boolean {
    return this.isAmong(this.files, realPath);
  }

  hasSecretPath(realPath: string): boolean {
    return this.isAmong(this.secretPaths, realPath);
  }

  knowsName(name: string): boolean {
    return this.names.has(fingerprint(name));
  }

  /** Tells the steps that follow. This step goes on seeing only the earlier ones. */
  add(files: readonly FilledFile[], names: readonly string[]): void {
    const ofFile = ({ path, blanks }: FilledFile): number => pathFingerprint(path, blanks);
    const blanked = files.map(({ blanks }) => blanks).filter((blanks) => blanks.length > 0);
    const entry: Entry = {
      files: files.map(ofFile),
      secretPaths: files.filter(({ isSecret }) => isSecret).map(ofFile),
      blanks: [...new Map(blanked.map((blanks) => [JSON.stringify(blanks), blanks])).values()],
      names: names.map(fingerprint),
    };
    try {
      appendFileSync(this.record, `${JSON.stringify(entry)}\n`, { mode: 0o600 });
    } catch {
      // The JSON report goes to the same folder, and its warning says what is wrong with it.
    }
  }

  private isAmong(fingerprints: ReadonlySet<number>, path: string): boolean {
    if (fingerprints.size === 0) return false;
    return this.blanks.some((blanks) => fingerprints.has(pathFingerprint(path, blanks)));
  }
}
