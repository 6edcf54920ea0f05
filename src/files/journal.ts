import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { type Diagnostic, diagnosticOf } from '../diagnostics/diagnostic.js';
import { existingFile, writeContent } from './destination.js';
import { asInputError, codeOf, remove, statIfThere } from './errors.js';
import { type ChangeListener, type OldFile, Transaction, restoreTimes } from './transaction.js';

type Entry =
  | { kind: 'folder'; path: string }
  | { kind: 'made'; path: string; prefix: string }
  | { kind: 'replaced'; path: string; prefix: string; copy: string; old: OldFile };

const ENTRIES = 'entries.jsonl';
const NO_SIGNALS = { listen: () => undefined, pause: () => undefined };

/**
 * Notes each change before it is made, with a copy of what it replaces, so that even a run that was
 * killed can be undone later. Its folder must be private: an old file may hold secrets too.
 */
export class Journal implements ChangeListener {
  private copies = 0;

  constructor(private readonly home: string) {}

  folder(path: string): void {
    this.note(() => ({ kind: 'folder', path }));
  }

  file(path: string, replaces: OldFile | undefined, prefix: string): void {
    this.note(() => {
      if (!replaces) return { kind: 'made', path, prefix };
      const copy = String(this.copies++);
      const descriptor = fs.openSync(join(this.home, copy), 'wx', 0o600);
      try {
        writeContent(descriptor, { copyOf: path });
      } finally {
        fs.closeSync(descriptor);
      }
      const { mode, uid, gid, atimeMs, mtimeMs } = replaces;
      return { kind: 'replaced', path, prefix, copy, old: { mode, uid, gid, atimeMs, mtimeMs } };
    });
  }

  discard(): void {
    fs.rmSync(this.home, { recursive: true, force: true });
  }

  /** Undoes every change, last first, and goes on after a failure. */
  async undo(): Promise<{ undone: number; problems: Diagnostic[] }> {
    const problems: Diagnostic[] = [];
    const swept = new Set<string>();
    let undone = 0;
    for (const entry of this.entries().reverse()) {
      const folder = dirname(entry.path);
      try {
        if (!statIfThere(folder)?.isDirectory()) continue;
        // A folder that has been given other files stays, with them.
        if (entry.kind === 'folder') remove(entry.path, fs.rmdirSync);
        else {
          if (swept.size < swept.add(folder).size) sweep(folder, entry.prefix);
          if (entry.kind === 'made') removeFile(entry.path);
          else await this.restore(entry.path, entry.copy, entry.old);
          undone++;
        }
      } catch (error) {
        problems.push(diagnosticOf(asInputError(error, 'clean-up'), { file: entry.path }));
      }
    }
    return { undone, problems };
  }

  private async restore(path: string, copy: string, old: OldFile): Promise<void> {
    const transaction = new Transaction(NO_SIGNALS);
    const now = existingFile(path);
    try {
      await transaction.add({
        output: { name: path, path },
        content: { copyOf: join(this.home, copy) },
        // A mount point keeps its mode, unless one is asked for.
        fileMode: now && now.mode === old.mode ? undefined : old.mode & 0o7777,
        newMode: old.mode & 0o777,
        replaces: now && { ...old, nlink: now.nlink },
      });
      await transaction.commit();
    } finally {
      transaction.rollBack();
    }
    restoreTimes(path, old);
  }

  private note(entry: () => Entry): void {
    try {
      fs.appendFileSync(join(this.home, ENTRIES), `${JSON.stringify(entry())}\n`);
    } catch (error) {
      throw asInputError(error, 'write-journal');
    }
  }

  private entries(): Entry[] {
    const path = join(this.home, ENTRIES);
    if (!fs.existsSync(path)) return [];
    // A last line with no line break was cut short, before its change was made.
    const lines = fs.readFileSync(path, 'utf8').split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line) as Entry);
  }
}

/** Removes the temporary files of a run that was killed. */
function sweep(folder: string, prefix: string): void {
  for (const name of fs.readdirSync(folder)) {
    if (name.startsWith(prefix)) remove(join(folder, name));
  }
}

function removeFile(path: string): void {
  try {
    if (!fs.lstatSync(path).isDirectory()) fs.unlinkSync(path);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
}
