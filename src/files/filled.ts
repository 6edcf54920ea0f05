import { appendFileSync, existsSync, readFileSync } from 'node:fs';

/** What one step adds to the record. */
interface Entry {
  /** Fingerprints of the files that were filled. */
  files: number[];
  /** Those among them whose path holds a secret. */
  secretPaths: number[];
  /** Fingerprints of the names that their templates spelt, which are thus no part of a value. */
  names: number[];
}

/** A path may hold a secret, so the record has only these 32 bits (FNV-1a) of it. */
function fingerprint(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}

const ofPath = (path: string): number =>
  fingerprint(process.platform === 'win32' ? path.toLowerCase() : path);

/** The files that the earlier steps of a job have filled. The record holds no text at all. */
export class FilledFiles {
  private readonly files = new Set<number>();
  private readonly secretPaths = new Set<number>();
  private readonly names = new Set<number>();

  constructor(private readonly record: string) {
    if (!existsSync(record)) return;
    try {
      for (const line of readFileSync(record, 'utf8').split('\n').slice(0, -1)) {
        const entry = JSON.parse(line) as Entry;
        for (const key of ['files', 'secretPaths', 'names'] as const) {
          for (const item of entry[key]) this[key].add(item);
        }
      }
    } catch {
      // Something else has written to the record. What could be read of it still counts.
    }
  }

  get isEmpty(): boolean {
    return this.files.size === 0;
  }

  has(realPath: string): boolean {
    return !this.isEmpty && this.files.has(ofPath(realPath));
  }

  hasSecretPath(realPath: string): boolean {
    return this.secretPaths.size > 0 && this.secretPaths.has(ofPath(realPath));
  }

  knowsName(name: string): boolean {
    return this.names.has(fingerprint(name));
  }

  /** Tells the steps that follow. This step goes on seeing only the earlier ones. */
  add(files: string[], secretPaths: string[], names: Iterable<string>): void {
    const entry: Entry = {
      files: files.map(ofPath),
      secretPaths: secretPaths.map(ofPath),
      names: Array.from(names, fingerprint),
    };
    try {
      appendFileSync(this.record, `${JSON.stringify(entry)}\n`, { mode: 0o600 });
    } catch {
      // The JSON report goes to the same folder, and its warning says what is wrong with it.
    }
  }
}
