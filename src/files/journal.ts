import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Diagnostic, diagnosticOf } from '../diagnostics/diagnostic.js';
import { existingFile, hasContent, writeContent } from './destination.js';
import { asInputError, codeOf, remove, statIfThere } from './errors.js';
import { type ChangeListener, type OldFile, Transaction, restoreTimes } from './transaction.js';

type Entry =
  | { kind: 'folder'; path: string }
  | { kind: 'made'; path: string; prefix: string }
  | { kind: 'replaced'; path: string; prefix: string; copy: string; old: OldFile };

const NO_SIGNALS = { listen: () => undefined, pause: () => undefined };

/**
 * Notes each change before it is made, with a copy of what it replaces, so that even a run that was
 * killed can be undone later. The copies are private files beside it, as they may hold secrets.
 */
export class Journal implements ChangeListener {
  private copies = 0;

  /** `path` is a private file that exists. */
  constructor(private readonly path: string) {}

  get exists(): boolean {
    return fs.existsSync(this.path);
  }

  folder(path: string): void {
    this.note(() => ({ kind: 'folder', path }));
  }

  file(path: string, replaces: OldFile | undefined, prefix: string): void {
    this.note(() => {
      if (!replaces) return { kind: 'made', path, prefix };
      const copy = String(this.copies++);
      const descriptor = fs.openSync(this.pathOf(copy), 'wx', 0o600);
      try {
        writeContent(descriptor, { copyOf: path });
      } finally {
        fs.closeSync(descriptor);
      }
      const { mode, uid, gid, atimeMs, mtimeMs } = replaces;
      return { kind: 'replaced', path, prefix, copy, old: { mode, uid, gid, atimeMs, mtimeMs } };
    });
  }

  /** Forgets every change. The empty journal stays, to show that there is nothing to undo. */
  discard(): void {
    remove(this.path, fs.truncateSync);
    this.removeCopies();
  }

  remove(): void {
    remove(this.path);
    this.removeCopies();
  }

  /** Undoes every change, last first, and goes on after a failure. Counts the files that it changed. */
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
          const hasChanged =
            entry.kind === 'made'
              ? removeFile(entry.path)
              : await this.restore(entry.path, entry.copy, entry.old);
          if (hasChanged) undone++;
        }
      } catch (error) {
        problems.push(diagnosticOf(asInputError(error, 'clean-up'), { file: entry.path }));
      }
    }
    return { undone, problems };
  }

  private pathOf(copy: string): string {
    return `${this.path}.${copy}`;
  }

  private removeCopies(): void {
    remove(dirname(this.path), (folder) => sweep(folder, basename(this.pathOf(''))));
  }

  /** False if the file already has its old content and mode. */
  private async restore(path: string, copy: string, old: OldFile): Promise<boolean> {
    const content = { copyOf: this.pathOf(copy) };
    const now = existingFile(path);
    if (now?.mode === old.mode && hasContent(path, now, content)) return false;
    const transaction = new Transaction(NO_SIGNALS);
    try {
      await transaction.add({
        output: { name: path, path },
        content,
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
    return true;
  }

  private note(entry: () => Entry): void {
    try {
      fs.appendFileSync(this.path, `${JSON.stringify(entry())}\n`, { mode: 0o600 });
    } catch (error) {
      throw asInputError(error, 'write-journal');
    }
  }

  private entries(): Entry[] {
    // A last line with no line break was cut short, before its change was made.
    const lines = fs.readFileSync(this.path, 'utf8').split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line) as Entry);
  }
}

/** Removes the files whose names start with `prefix`, such as those of a run that was killed. */
function sweep(folder: string, prefix: string): void {
  for (const name of fs.readdirSync(folder)) {
    if (name.startsWith(prefix)) remove(join(folder, name));
  }
}

/** False if the file is gone already, or a folder has taken its place. */
function removeFile(path: string): boolean {
  try {
    if (fs.lstatSync(path).isDirectory()) return false;
    fs.unlinkSync(path);
    return true;
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    return false;
  }
}
