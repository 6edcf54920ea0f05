import { Buffer } from 'node:buffer';
import { InputError } from '../base/problem.js';
import { type Content, checkWritable, existingFile, hasContent } from '../files/destination.js';
import type { Place } from '../files/place.js';
import type { Contents } from '../files/read.js';
import { Transaction, WriteError } from '../files/transaction.js';
import type { Settings } from '../options/settings.js';
import type { FileReport } from '../report/report.js';
import type { Tally } from '../report/tally.js';
import { Interrupted, Interruption } from './interruption.js';

export interface WriterHost {
  /** Whether the run may hold back signals to undo its work. A library call may not. */
  ownsProcess: boolean;
  /** Takes each result that has no output. Without it, such a file is rendered in place. */
  print?: ((content: Content, format: FileReport['format']) => void) | undefined;
}

/** One template's result, on its way to its output. */
export interface Result {
  file: FileReport;
  input: Place;
  /** What the template's file held. */
  contents: Contents;
  /** Undefined for a result that is printed. */
  output: Place | undefined;
  content: Content;
}

/** Writes all the results of a run, or none. */
export class Writer {
  private readonly interruption: Interruption;
  private readonly transaction: Transaction;
  private readonly statuses: [FileReport, FileReport['status']][] = [];

  constructor(
    private readonly settings: Settings,
    private readonly tally: Tally,
    private readonly host: WriterHost,
  ) {
    this.interruption = new Interruption(host.ownsProcess);
    this.transaction = new Transaction(this.interruption);
  }

  /** Takes results as they are rendered. Gives the signal that stopped it, if one did. */
  async write(results: Iterable<Result>): Promise<NodeJS.Signals | undefined> {
    const { tally, transaction, interruption } = this;
    try {
      for (const result of results) {
        await this.take(result);
        await interruption.pause();
      }
      if (tally.failed || this.settings.mode !== 'write') return undefined;
      await transaction.commit();
      for (const [file, status] of this.statuses) file.status = status;
    } catch (error) {
      if (error instanceof WriteError) {
        tally.addProblem({ level: 'error', message: error.message, file: error.file });
      } else if (error instanceof Interrupted) {
        tally.addProblem({ level: 'error', message: error.message });
        return error.signal;
      } else throw error;
    } finally {
      for (const problem of await transaction.rollBack()) {
        tally.addProblem(problem);
        tally.leftChanges = true;
      }
      interruption.release();
    }
    return undefined;
  }

  private async take(result: Result): Promise<void> {
    const { file, input, output, content } = result;
    try {
      if (!Buffer.isBuffer(content) && output?.path === input.path) file.status = 'skipped';
      else if (output) await this.stage(output, result);
      else if (!this.tally.failed && this.settings.mode === 'write') {
        this.host.print?.(content, file.format);
        this.statuses.push([file, 'written']);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { name } = output ?? input;
      this.tally.addProblem({ level: 'error', message: error.message, file: name });
    }
  }

  private async stage(output: Place, { file, input, contents, content }: Result): Promise<void> {
    const { mode } = this.settings;
    const { bytes, stats } = contents;
    const inPlace = output.path === input.path;
    const replaces = existingFile(output.path, inPlace ? stats : undefined);
    const unchanged = inPlace
      ? Buffer.isBuffer(content) && content.equals(bytes)
      : replaces !== undefined && hasContent(output.path, replaces, content);
    this.statuses.push([file, unchanged ? 'unchanged' : 'written']);
    if (unchanged) return;
    if (mode === 'check') checkWritable(output.path);
    if (mode !== 'write' || this.tally.failed) return;
    const permissions = replaces
      ? replaces.mode & 0o7777
      : stats?.isFile()
        ? stats.mode & 0o777
        : undefined;
    await this.transaction.add({ output, content, mode: permissions, replaces });
  }
}
