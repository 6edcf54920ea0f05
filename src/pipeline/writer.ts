import { Buffer } from 'node:buffer';
import { InputError, diagnostic, diagnosticOf } from '../diagnostics/diagnostic.js';
import { type Content, checkWritable, existingFile, hasContent } from '../files/destination.js';
import { hasMode } from '../files/mode.js';
import type { NamedPath } from '../files/named-path.js';
import { NewOutputs } from '../files/new-outputs.js';
import type { Contents } from '../files/read.js';
import { type ChangeListener, Transaction } from '../files/transaction.js';
import type { Settings } from '../options/settings.js';
import type { ReportBuilder } from '../report/builder.js';
import type { FileReport } from '../report/report.js';
import { Interrupted, Interruption } from './interruption.js';

export interface WriterHost {
  /** Whether the run may hold back signals to undo its work. A library call may not. */
  ownsProcess: boolean;
  /** Takes each result that has no output. Without it, such a file is rendered in place. */
  print?: ((content: Content, format: FileReport['format']) => void) | undefined;
  /** Takes the signals that come once files have been replaced, which would else end the process. */
  onLateSignal?: (signal: NodeJS.Signals) => void;
  journal?: ChangeListener | undefined;
}

/** One template's result, on its way to its output. */
export interface Result {
  file: FileReport;
  input: NamedPath;
  /** What the template's file held. */
  contents: Contents;
  /** Its text, unless it is binary. */
  template?: string;
  /** Undefined for a result that is printed. */
  output: NamedPath | undefined;
  content: Content;
}

/** Writes all the results of a run, or none. */
export class Writer {
  private readonly interruption: Interruption;
  private readonly transaction: Transaction;
  private readonly newOutputs = new NewOutputs();
  private readonly statuses: { file: FileReport; status: FileReport['status'] }[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly builder: ReportBuilder,
    private readonly host: WriterHost,
  ) {
    this.interruption = new Interruption(host.ownsProcess);
    this.transaction = new Transaction(this.interruption, host.journal);
  }

  /**
   * Takes results as they are rendered. Gives the signal that stopped it, if one did.
   * `afterRendering` is called before any output is replaced, also after a crash or a signal.
   */
  async write(
    results: Iterable<Result>,
    afterRendering?: () => void,
  ): Promise<NodeJS.Signals | undefined> {
    const { builder, transaction, interruption } = this;
    try {
      await this.takeAll(results, afterRendering);
      if (builder.failed || this.settings.mode !== 'write') return undefined;
      await transaction.commit();
      if (this.host.onLateSignal) interruption.handOver(this.host.onLateSignal);
      for (const { file, status } of this.statuses) file.status = status;
    } catch (error) {
      if (error instanceof InputError) builder.add(error.diagnostic);
      else if (error instanceof Interrupted) {
        builder.add(diagnostic('interrupted', { signal: error.signal }));
        return error.signal;
      } else throw error;
    } finally {
      for (const problem of transaction.rollBack()) {
        builder.add(problem);
        builder.leftChanges = true;
      }
      interruption.release();
    }
    return undefined;
  }

  private async takeAll(results: Iterable<Result>, afterwards?: () => void): Promise<void> {
    const { interruption } = this;
    if (afterwards) interruption.listen();
    try {
      for (const result of results) {
        const pause = this.take(result) ?? interruption.pause();
        if (pause) await pause;
      }
    } finally {
      afterwards?.();
    }
    // A run that writes nothing has no later pause in which to see a signal.
    if (afterwards) await interruption.pause(true);
  }

  private take(result: Result): Promise<void> | undefined {
    const { file, input, output, content } = result;
    try {
      if (!Buffer.isBuffer(content) && output?.path === input.path) file.status = 'skipped';
      else if (output) return this.stage(output, result);
      else if (!this.builder.failed && this.settings.mode === 'write') {
        this.host.print?.(content, file.format);
        this.statuses.push({ file, status: 'written' });
      }
    } catch (error) {
      this.builder.add(diagnosticOf(error, { file: (output ?? input).name }));
    }
    return undefined;
  }

  private stage(output: NamedPath, result: Result): Promise<void> | undefined {
    const { file, input, contents, content } = result;
    const { settings, transaction } = this;
    const { mode, fileMode } = settings;
    const { bytes, stats } = contents;
    const inPlace = output.path === input.path;
    const replaces = existingFile(output.path, inPlace ? stats : undefined);
    const unchanged =
      replaces !== undefined &&
      hasMode(replaces, fileMode) &&
      (inPlace
        ? Buffer.isBuffer(content) && content.equals(bytes)
        : hasContent(output.path, replaces, content));
    this.statuses.push({ file, status: unchanged ? 'unchanged' : 'written' });
    if (unchanged) return undefined;
    if (!replaces && mode !== 'dry-run') this.newOutputs.add(output);
    if (mode === 'check') {
      checkWritable(output.path, replaces !== undefined && transaction.mounts.has(output.path));
    }
    if (mode !== 'write' || this.builder.failed) return undefined;
    const newMode = stats?.isFile() ? stats.mode & 0o777 : 0o666;
    const oldBytes = inPlace ? bytes : undefined;
    return transaction.add({ output, content, fileMode, newMode, replaces, oldBytes });
  }
}
