import { LIMITS, limitMessage } from '../base/limits.js';
import { InputError, type Problem } from '../base/problem.js';
import type { Content } from '../files/destination.js';
import type { Links } from '../files/links.js';
import type { Paths } from '../files/paths.js';
import { type Job, Plan } from '../files/plan.js';
import { type Contents, readContents } from '../files/read.js';
import type { Selection } from '../files/selection.js';
import { chooseFormat } from '../formats/index.js';
import type { Settings } from '../options/settings.js';
import type { FileReport } from '../report/report.js';
import type { Tally } from '../report/tally.js';
import type { Variables } from '../variables/variables.js';
import { fillContents } from './template-file.js';
import type { Result, WriterHost } from './writer.js';

/** How reports name standard input and standard output. */
const STANDARD_STREAM = '-';

export interface BatchHost extends Pick<WriterHost, 'print'> {
  /** A template that stands in for `input`. */
  standardInput?: Contents | undefined;
  /** Hears of each declared secret, and each form that is made from one. */
  onSecret?: (text: string) => void;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Renders the templates of a run, one at a time. */
export class Batch {
  constructor(
    private readonly settings: Settings,
    private readonly variables: Variables,
    private readonly tally: Tally,
    private readonly host: BatchHost,
  ) {}

  *results(selection: Selection, paths: Paths, links: Links): Generator<Result> {
    const { settings, tally, host } = this;
    const { output, onNoFiles } = settings;
    const plan = new Plan(selection, { output, onNoFiles, inPlace: !host.print }, paths, links);
    if (host.standardInput) plan.addStream(STANDARD_STREAM);
    else plan.addSelection();
    for (const problem of plan.problems) tally.addProblem(problem);
    for (const [index, job] of plan.jobs.entries()) {
      const result = this.render(job);
      if (result) yield result;
      host.onProgress?.(index + 1, plan.jobs.length);
    }
  }

  private render(job: Job): Result | undefined {
    const { input, output } = job;
    const { tally, host } = this;
    const file: FileReport = {
      input: input.name,
      output: output?.name ?? STANDARD_STREAM,
      format: 'none',
      status: 'planned',
    };
    tally.files.push(file);
    let contents: Contents | undefined;
    try {
      contents = host.standardInput ?? readContents(input.path, LIMITS.templateBytes);
      return { file, input, contents, output, content: this.fill(job, contents, file) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const problem: Problem = { level: 'error', message: error.message, file: input.name };
      if (contents) tally.addTemplateProblem(problem);
      else tally.addProblem(problem);
      return undefined;
    }
  }

  private fill({ input, output }: Job, contents: Contents, file: FileReport): Content {
    const { settings, tally, host } = this;
    const format = chooseFormat(settings.escape, output ? [output.name, input.name] : [input.name]);
    const filled = fillContents(contents, format, this.variables, settings);
    if (filled) {
      file.format = format?.name ?? 'none';
      if (host.onSecret) for (const form of filled.findings.secretForms) host.onSecret(form);
      tally.addFindings(input.name, filled.template, filled.findings);
      return filled.encode();
    }
    const isStream = contents.stats?.isFile() !== true;
    if (isStream && contents.tooLarge) throw new InputError(limitMessage('templateBytes'));
    if (isStream || (format && settings.escape === 'auto')) {
      const message =
        'This looks like binary data, so nothing in it was filled. If it is text, save it as UTF-8.';
      tally.addProblem({ level: 'warning', message, file: input.name });
    }
    return isStream ? contents.bytes : { copyOf: input.path };
  }
}
