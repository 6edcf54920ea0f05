import { Buffer } from 'node:buffer';
import fs, { type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Problem } from '../base/problem.js';
import type { Content } from './destination.js';
import { asInputError, codeOf } from './faults.js';
import { join } from './paths.js';
import type { Place } from './place.js';

export interface Change {
  output: Place;
  content: Content;
  /** Undefined for the system's default. */
  mode: number | undefined;
  /** The file that is there now. */
  replaces: Stats | undefined;
}

export interface Signals {
  /** From here on, a signal must wait for the temporary files to be removed. */
  listen(): void;
  /** Lets a signal in between two steps, and throws if one has come. */
  pause(force?: boolean): Promise<void> | undefined;
}

interface Staged extends Pick<Change, 'output' | 'replaces'> {
  temporary: string;
  backup: string | undefined;
  done: boolean;
}

/** Results wait in memory up to this size, so a small run that fails never touches the disk. */
const MOST_BYTES_WAITING = 32 * 1024 * 1024;
/** On Windows, a virus scanner or an indexer locks a new file for a moment. */
const LOCK_WAITS_MS = process.platform === 'win32' ? [20, 80, 300, 600] : [];

export function isTemporaryName(name: string): boolean {
  return name.startsWith('.envfill-') && /\.(?:new|old)$/.test(name);
}

/** A failure to write one output. */
export class WriteError extends Error {
  constructor(
    readonly file: string,
    cause: unknown,
  ) {
    super(asInputError(cause, 'write the file').message);
  }
}

/**
 * Replaces all files or none. Each result is written beside its output and renamed over it, and
 * the old file stays under a second name until the last rename has worked.
 */
export class Transaction {
  private waiting: Change[] = [];
  private bytesWaiting = 0;
  private staged: Staged[] = [];
  private readonly knownFolders = new Set<string>();
  private readonly newFolders: string[] = [];
  private readonly prefix = `.envfill-${Math.random().toString(36).slice(2, 10)}-`;
  private readonly owner = { uid: process.geteuid?.(), gid: process.getegid?.() };

  constructor(private readonly signals: Signals) {}

  async add(change: Change): Promise<void> {
    this.waiting.push(change);
    this.bytesWaiting += Buffer.isBuffer(change.content) ? change.content.length : 0;
    if (this.bytesWaiting > MOST_BYTES_WAITING) await this.stageWaiting();
  }

  async commit(): Promise<void> {
    await this.stageWaiting();
    await this.signals.pause(true);
    for (const file of this.staged) {
      try {
        if (file.replaces) this.keepOld(file);
        await rename(file.temporary, file.output.path);
      } catch (error) {
        throw new WriteError(file.output.name, error);
      }
      file.done = true;
      await this.signals.pause();
    }
    await this.signals.pause(true);
    for (const { backup } of this.staged) if (backup) remove(backup);
    this.staged = [];
    this.newFolders.length = 0;
  }

  /** Undoes all that was not committed, and names any file that could not be put back. */
  async rollBack(): Promise<Problem[]> {
    const problems: Problem[] = [];
    for (const { output, temporary, backup, done } of this.staged.toReversed()) {
      if (!done) {
        remove(temporary);
        if (backup) remove(backup);
        continue;
      }
      try {
        if (backup) await rename(backup, output.path);
        else fs.unlinkSync(output.path);
      } catch (error) {
        const { message } = asInputError(error, 'put the file back as it was');
        const kept = backup ? ` Its old content is in ${backup}.` : '';
        problems.push({ level: 'error', message: message + kept, file: output.name });
      }
    }
    for (const folder of this.newFolders.toReversed()) remove(folder, fs.rmdirSync);
    this.staged = [];
    this.waiting = [];
    return problems;
  }

  private async stageWaiting(): Promise<void> {
    if (this.waiting.length > 0) this.signals.listen();
    for (const change of this.waiting) {
      try {
        this.stage(change);
      } catch (error) {
        throw new WriteError(change.output.name, error);
      }
      await this.signals.pause();
    }
    this.waiting = [];
    this.bytesWaiting = 0;
  }

  private stage({ output, content, mode, replaces }: Change): void {
    const folder = dirname(output.path);
    if (!replaces) this.makeFolder(folder);
    const temporary = join(folder, `${this.prefix}${this.staged.length}.new`);
    // Nobody else may read the file until it has its final owner and mode.
    const descriptor = fs.openSync(temporary, 'wx', mode === undefined ? 0o666 : 0o600);
    this.staged.push({ output, replaces, temporary, backup: undefined, done: false });
    try {
      if (!Buffer.isBuffer(content)) fs.copyFileSync(content.copyOf, temporary);
      else for (let at = 0; at < content.length;) at += fs.writeSync(descriptor, content, at);
      if (replaces) this.keepOwner(descriptor, replaces);
      if (mode !== undefined) fs.fchmodSync(descriptor, mode);
    } finally {
      fs.closeSync(descriptor);
    }
  }

  private keepOwner(descriptor: number, { uid, gid }: Stats): void {
    const { owner } = this;
    if (owner.uid === undefined || (uid === owner.uid && gid === owner.gid)) return;
    try {
      fs.fchownSync(descriptor, uid, gid);
    } catch {
      // Only root may give a file away. For anyone else, the new file is their own.
    }
  }

  private makeFolder(folder: string): void {
    if (this.knownFolders.has(folder)) return;
    if (!fs.existsSync(folder) && folder !== dirname(folder)) {
      this.makeFolder(dirname(folder));
      fs.mkdirSync(folder);
      this.newFolders.push(folder);
    }
    this.knownFolders.add(folder);
  }

  private keepOld(file: Staged): void {
    file.backup = `${file.temporary.slice(0, -3)}old`;
    try {
      fs.linkSync(file.output.path, file.backup);
    } catch {
      // Some file systems have no hard links.
      fs.copyFileSync(file.output.path, file.backup, fs.constants.COPYFILE_EXCL);
    }
  }
}

async function rename(from: string, to: string): Promise<void> {
  for (const wait of LOCK_WAITS_MS) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes(codeOf(error) ?? '')) throw error;
      await sleep(wait);
    }
  }
  fs.renameSync(from, to);
}

function remove(path: string, how: (path: string) => void = fs.unlinkSync): void {
  try {
    how(path);
  } catch {
    // It is gone already, or its folder no longer takes changes. Nothing more can be done.
  }
}
