import { Buffer } from 'node:buffer';
import fs, { type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { type Diagnostic, InputError, diagnosticOf } from '../diagnostics/diagnostic.js';
import type { Content } from './destination.js';
import { asInputError, codeOf, remove } from './errors.js';
import { Mounts, overwrite } from './mounts.js';
import type { NamedPath } from './named-path.js';
import { type Attributes, NewFiles, type Permissions } from './new-files.js';
import { join } from './paths.js';
import { rename } from './rename.js';
import { temporaryPrefix } from './temporary.js';

/** What it takes to put a file back, besides its content. */
export type OldFile = Attributes & Pick<Stats, 'atimeMs' | 'mtimeMs'>;

export interface Change extends Permissions {
  output: NamedPath;
  content: Content;
  replaces: (OldFile & Pick<Stats, 'nlink'>) | undefined;
  /** What the replaced file holds, where that has been read already. */
  oldBytes?: Buffer | undefined;
}

export interface Signals {
  /** From here on, a signal must wait for the temporary files to be removed. */
  listen(): void;
  /** Lets a signal in between two steps, and throws if one has come. */
  pause(force?: boolean): Promise<void> | undefined;
}

/** Hears of each change before it is made, so that another process can undo it. */
export interface ChangeListener {
  folder(path: string): void;
  /** The temporary files beside it have names that start with `prefix`. */
  file(path: string, replaces: OldFile | undefined, prefix: string): void;
}

interface Staged extends Omit<Change, 'content'> {
  /** The name of its temporary files, without `.new` or `.old`. */
  stem: string;
  /** The result of a mount point whose folder takes no temporary file. */
  held: Buffer | undefined;
  hasBackup: boolean;
  state: 'staged' | 'renamed' | 'overwritten';
}

/** Results wait in memory up to this size, so a small run that fails never touches the disk. */
const MOST_BYTES_WAITING = 32 * 1024 * 1024;
/** Up to this size in all, old contents stay in memory, which saves a link and its removal. */
const MOST_BYTES_KEPT = 16 * 1024 * 1024;
const CLOSED_FOLDER = ['EACCES', 'EPERM', 'EROFS'];

const writeError = (file: string, cause: unknown): InputError =>
  new InputError(diagnosticOf(asInputError(cause, 'write'), { file }));

export function restoreTimes(path: string, { atimeMs, mtimeMs }: OldFile): void {
  try {
    fs.utimesSync(path, atimeMs / 1000, mtimeMs / 1000);
  } catch {
    // Only a file's owner may set its times, and the content is back.
  }
}

/**
 * Replaces all files or none. Each result is written beside its output and renamed over it, and
 * the old file stays, in memory or under a second name, until the last rename has worked.
 */
export class Transaction {
  readonly mounts = new Mounts();
  private waiting: Change[] = [];
  private bytesWaiting = 0;
  private bytesKept = 0;
  private staged: Staged[] = [];
  private readonly folders = new Map<string, NewFiles>();
  private readonly newFolders: string[] = [];
  private readonly prefix = temporaryPrefix();
  private readonly user = process.geteuid?.();

  constructor(
    private readonly signals: Signals,
    private readonly journal?: ChangeListener,
  ) {}

  /** Gives a promise only where it has to write, as waiting for each of many files takes time. */
  add(change: Change): Promise<void> | undefined {
    const { content, oldBytes, replaces } = change;
    // A copy could not bring back another user's file, or one with a second name.
    const isPlain = replaces?.nlink === 1 && replaces.uid === this.user;
    if (oldBytes && isPlain && this.bytesKept + oldBytes.length <= MOST_BYTES_KEPT) {
      this.bytesKept += oldBytes.length;
    } else change.oldBytes = undefined;
    this.waiting.push(change);
    this.bytesWaiting += Buffer.isBuffer(content) ? content.length : 0;
    return this.bytesWaiting > MOST_BYTES_WAITING ? this.stageWaiting() : undefined;
  }

  async commit(): Promise<void> {
    await this.stageWaiting();
    if (this.staged.length === 0) return;
    await this.signals.pause(true);
    for (const file of this.staged) {
      try {
        this.replace(file);
      } catch (error) {
        throw writeError(file.output.name, error);
      }
      const pause = this.signals.pause();
      if (pause) await pause;
    }
    await this.signals.pause(true);
    for (const { stem, hasBackup } of this.staged) if (hasBackup) remove(`${stem}.old`);
    this.staged = [];
    this.newFolders.length = 0;
  }

  /** Undoes all that was not committed, and names any file that could not be put back. */
  rollBack(): Diagnostic[] {
    const problems: Diagnostic[] = [];
    // Last first, so the results that were never used make room on a full disk.
    for (const file of this.staged.toReversed()) {
      if (file.state !== 'renamed') remove(`${file.stem}.new`);
      try {
        this.putBack(file);
        if (file.hasBackup) remove(`${file.stem}.old`);
      } catch (error) {
        const found = diagnosticOf(asInputError(error, 'restore'), { file: file.output.name });
        const backup = file.hasBackup ? `${file.stem}.old` : undefined;
        problems.push({ ...found, args: { ...found.args, backup } });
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
        throw writeError(change.output.name, error);
      }
      const pause = this.signals.pause();
      if (pause) await pause;
    }
    this.waiting = [];
    this.bytesWaiting = 0;
  }

  private stage(change: Change): void {
    const { output, content, replaces, oldBytes, fileMode, newMode } = change;
    const folder = dirname(output.path);
    const files = this.filesIn(folder);
    this.journal?.file(output.path, replaces, this.prefix);
    const file: Staged = {
      output,
      replaces,
      oldBytes,
      fileMode,
      newMode,
      stem: join(folder, this.prefix + this.staged.length),
      held: undefined,
      hasBackup: false,
      state: 'staged',
    };
    try {
      files.make(`${file.stem}.new`, content, change, () => this.staged.push(file));
    } catch (error) {
      const isClosed = this.staged.at(-1) !== file && CLOSED_FOLDER.includes(codeOf(error) ?? '');
      if (!isClosed || !replaces || !this.mounts.has(output.path)) throw error;
      file.held = Buffer.isBuffer(content) ? content : fs.readFileSync(content.copyOf);
      this.staged.push(file);
    }
  }

  /** Makes the folder, where it is not there. */
  private filesIn(folder: string): NewFiles {
    let files = this.folders.get(folder);
    if (files) return files;
    if (!fs.existsSync(folder) && folder !== dirname(folder)) {
      this.filesIn(dirname(folder));
      this.journal?.folder(folder);
      fs.mkdirSync(folder);
      this.newFolders.push(folder);
    }
    this.folders.set(folder, (files = new NewFiles()));
    return files;
  }

  private replace(file: Staged): void {
    const { output, stem, replaces, held } = file;
    if (held) return this.overwrite(file, held);
    if (replaces && !file.oldBytes) this.keepOld(file);
    try {
      rename(`${stem}.new`, output.path);
      file.state = 'renamed';
    } catch (error) {
      // On Windows, that code means a lock.
      if (!replaces || codeOf(error) !== 'EBUSY' || process.platform === 'win32') throw error;
      this.overwrite(file, fs.readFileSync(`${stem}.new`));
      remove(`${stem}.new`);
    }
  }

  private overwrite(file: Staged, bytes: Buffer): void {
    const { path } = file.output;
    file.oldBytes ??= fs.readFileSync(path);
    overwrite(path, bytes, file.fileMode, () => (file.state = 'overwritten'));
  }

  private keepOld(file: Staged): void {
    const [{ path }, backup] = [file.output, `${file.stem}.old`];
    try {
      fs.linkSync(path, backup);
      file.hasBackup = true;
    } catch {
      // Some file systems have no hard links.
      this.copyOld(file, { copyOf: path });
    }
  }

  private copyOld(file: Staged, content: Content): void {
    const backup = `${file.stem}.old`;
    try {
      const permissions = { ...file, fileMode: undefined };
      this.filesIn(dirname(backup)).make(backup, content, permissions, () => undefined);
    } catch (error) {
      remove(backup);
      throw error;
    }
    if (file.replaces) restoreTimes(backup, file.replaces);
    file.hasBackup = true;
  }

  private putBack(file: Staged): void {
    const { output, replaces, oldBytes, state } = file;
    if (state === 'staged') return;
    if (!replaces) return fs.unlinkSync(output.path);
    if (oldBytes && state === 'overwritten') {
      overwrite(output.path, oldBytes, replaces.mode & 0o7777);
      return restoreTimes(output.path, replaces);
    }
    if (oldBytes) this.copyOld(file, oldBytes);
    rename(`${file.stem}.old`, output.path);
  }
}
