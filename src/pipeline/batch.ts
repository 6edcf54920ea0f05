import { Buffer } from 'node:buffer';
import { type Content, checkWritable, existingFile, hasContent } from '../files/destination.js';
import type { Job, Place } from '../files/plan.js';
import { type Contents, readContents } from '../files/read.js';
import { Transaction, WriteError } from '../files/transaction.js';
import type { Format } from '../formats/format.js';
import { chooseFormat } from '../formats/index.js';
import type { FileReport } from '../report/report.js';
import type { Tally } from '../report/tally.js';
import { LIMITS, limitMessage } from '../template/limits.js';
import { InputError, type Problem } from '../template/problem.js';
import type { Scope } from '../template/scope.js';
import { Interrupted, Interruption } from './interruption.js';
import type { Settings } from './settings.js';
import { fillContents } from './template-file.js';

/** How reports name standard input and standard output. */
export const STANDARD_STREAM = '-';

export interface BatchHost {
  /** Whether the run may hold back signals to undo its work. A library call may not. */
  ownsProcess: boolean;
  /** A template that stands in for `input`. */
  standardInput?: Contents | undefined;
  /** Takes each result that has no output. Without it, such a file is rendered in place. */
  print?: ((content: Content, format: Format | undefined) => void) | undefined;
  /** Hears of each declared secret, and each form that is made from one. */
  onSecret?: (text: string) => void;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Renders the planned files, and writes all of them or none. */
export class Batch {
  private readonly interruption: Interruption;
  private readonly transaction: Transaction;
  private readonly statuses: [FileReport, FileReport['status']][] = [];

  constructor(
    private readonly settings: Settings,
    private readonly scope: Scope,
    private readonly tally: Tally,
    private readonly host: BatchHost,
  ) {
    this.interruption = new Interruption(host.ownsProcess);
    this.transaction = new Transaction(this.interruption);
  }

  /** Gives the signal that stopped it, if one did. */
  async render(jobs: readonly Job[]): Promise<NodeJS.Signals | undefined> {
    const { tally, transaction, interruption } = this;
    try {
      for (const [index, job] of jobs.entries()) {
        await this.renderJob(job);
        this.host.onProgress?.(index + 1, jobs.length);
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

  private async renderJob({ input, output }: Job): Promise<void> {
    const { settings, tally, host } = this;
    const format = chooseFormat(settings.escape, output ? [output.name, input.name] : [input.name]);
    const file: FileReport = {
      input: input.name,
      output: output?.name ?? STANDARD_STREAM,
      format: format?.name ?? 'none',
      status: 'planned',
    };
    tally.files.push(file);
    // An error is put down to the step that was under way.
    let report = (error: InputError): void => tally.addProblem(problemIn(input, error));
    try {
      const contents = host.standardInput ?? readContents(input.path, LIMITS.templateBytes);
      report = (error): void => tally.addTemplateProblem(problemIn(input, error));
      const content = await this.fill(input, contents, format, file);
      if (!Buffer.isBuffer(content) && output?.path === input.path) file.status = 'skipped';
      else if (output) {
        report = (error): void => tally.addProblem(problemIn(output, error));
        await this.write(output, content, output.path === input.path, contents, file);
      } else if (!tally.failed && settings.mode === 'write') {
        host.print?.(content, format);
        this.statuses.push([file, 'written']);
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(error);
    }
  }

  private async fill(
    input: Place,
    contents: Contents,
    format: Format | undefined,
    file: FileReport,
  ): Promise<Content> {
    const { tally, host } = this;
    const filled = await fillContents(contents, format, this.scope, this.settings);
    if (filled) {
      if (host.onSecret) for (const form of filled.findings.secretForms) host.onSecret(form);
      tally.addFindings(input.name, filled.template, filled.findings);
      return filled.encode();
    }
    file.format = 'none';
    const isStream = contents.stats?.isFile() !== true;
    if (isStream && contents.tooLarge) throw new InputError(limitMessage('templateBytes'));
    if (isStream || (format && this.settings.escape === 'auto')) {
      const message =
        'This looks like binary data, so nothing in it was filled. If it is text, save it as UTF-8.';
      tally.addProblem({ level: 'warning', message, file: input.name });
    }
    return isStream ? contents.bytes : { copyOf: input.path };
  }

  private async write(
    output: Place,
    content: Content,
    inPlace: boolean,
    { bytes, stats }: Contents,
    file: FileReport,
  ): Promise<void> {
    const { mode } = this.settings;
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

function problemIn({ name }: Place, { message }: InputError): Problem {
  return { level: 'error', message, file: name };
}
