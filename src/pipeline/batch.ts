import { LIMITS, limitMessage } from '../base/limits.js';
import { InputError, type Problem } from '../base/problem.js';
import type { Target } from '../escaping/format.js';
import { renderText } from '../escaping/render.js';
import type { Content } from '../files/destination.js';
import type { Links } from '../files/links.js';
import type { Paths } from '../files/paths.js';
import { type Job, Plan } from '../files/plan.js';
import { type Contents, readContents } from '../files/read.js';
import type { Selection } from '../files/selection.js';
import { familyOf } from '../formats/index.js';
import type { Settings } from '../options/settings.js';
import type { FileReport } from '../report/report.js';
import type { Tally } from '../report/tally.js';
import { Setter } from '../set/setter.js';
import type { Findings } from '../template/findings.js';
import type { Variables } from '../variables/variables.js';
import { concludeRun } from './conclusion.js';
import { type Chooser, targetChooser } from './targets.js';
import { type Filled, type Filler, fillContents, fillInline } from './template-file.js';
import type { Result, WriterHost } from './writer.js';

/** How reports name standard input and standard output. */
const STANDARD_STREAM = '-';
const NO_CONTENTS: Contents = { bytes: Buffer.alloc(0), tooLarge: false, stats: undefined };

export interface BatchHost extends Pick<WriterHost, 'print'> {
  /** A template that stands in for `input`. */
  standardInput?: Contents | undefined;
  /** Hears of each declared secret, and each form that is made from one. */
  onSecret?: (text: string) => void;
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** Renders the templates of a run, one at a time. */
export class Batch {
  private setter: Setter | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly variables: Variables,
    private readonly tally: Tally,
    private readonly host: BatchHost,
  ) {}

  *results(selection: Selection, paths: Paths, links: Links): Generator<Result> {
    const { settings, variables, tally, host } = this;
    const jobs = this.plan(selection, paths, links);
    if (settings.set) {
      this.setter = new Setter(settings.set, variables, settings);
      this.note('set', settings.set.text, this.setter.findings);
    }
    const choose = this.chooser(paths);
    for (let index = 0, job; choose && (job = jobs[index]); index++) {
      const result = this.render(job, choose);
      if (result) yield result;
      host.onProgress?.(index + 1, jobs.length);
    }
    if (this.setter && jobs.length > 0) {
      tally.addProblems('set', this.setter.set.text, this.setter.missingPaths());
    }
    concludeRun(tally, settings, variables);
  }

  private chooser(paths: Paths): Chooser | undefined {
    try {
      return targetChooser(this.settings.escape, paths);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.tally.addProblem({ level: 'error', message: `escape: ${error.message}` });
      return undefined;
    }
  }

  private plan(selection: Selection, paths: Paths, links: Links): Job[] {
    const { settings, tally, host } = this;
    const { output, onNoFiles, template } = settings;
    const plan = new Plan(selection, { output, onNoFiles, inPlace: !host.print }, paths, links);
    if (template && (output ? /[*]|\/$/.test(paths.slashed(output)) : !host.print)) {
      const message = 'template has no name of its own, so output must name one file.';
      tally.addProblem({ level: 'error', message });
    } else if (template) plan.addStream('template');
    else if (host.standardInput) plan.addStream(STANDARD_STREAM);
    else plan.addSelection();
    for (const problem of plan.problems) tally.addProblem(problem);
    return plan.jobs;
  }

  private render(job: Job, choose: Chooser): Result | undefined {
    const { input, output } = job;
    const { settings, tally, host } = this;
    const file: FileReport = {
      input: input.name,
      output: output?.name ?? STANDARD_STREAM,
      format: 'none',
      status: 'planned',
    };
    tally.files.push(file);
    let contents = settings.template ? NO_CONTENTS : host.standardInput;
    try {
      contents ??= readContents(input.path, LIMITS.templateBytes);
      const names = output && output !== input ? [output.name, input.name] : [input.name];
      const filled = this.fill(contents, (text) => choose(names, text));
      if (!filled)
        return {
          file,
          input,
          contents,
          output,
          content: this.binary(job, contents, choose(names, '')),
        };
      file.format = familyOf(filled.target);
      this.note(input.name, filled.template, filled.findings, filled.names);
      return { file, input, contents, template: filled.template, output, content: filled.encode() };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const problem: Problem = { level: 'error', message: error.message, file: input.name };
      if (contents) tally.addTemplateProblem(problem);
      else tally.addProblem(problem);
      return undefined;
    }
  }

  private fill(contents: Contents, choose: Filler['choose']): Filled | undefined {
    const { settings, variables, setter } = this;
    const { template, encoding } = settings;
    if (template) return fillInline(template, variables, settings, choose(template));
    const fill: Filler['fill'] = (text, origin) =>
      setter ? setter.apply(text, origin) : renderText(text, variables, settings, origin);
    return fillContents(contents, encoding, { choose, fill });
  }

  private note(file: string, text: string, findings: Findings, names?: string[]): void {
    const { onSecret } = this.host;
    if (onSecret) for (const form of findings.secretForms) onSecret(form);
    this.tally.addFindings(file, text, findings, names);
  }

  private binary({ input }: Job, { bytes, stats, tooLarge }: Contents, { trust }: Target): Content {
    if (this.setter)
      throw new InputError(
        'This looks like binary data, which has no keys to set. Exclude the file.',
      );
    const isStream = stats?.isFile() !== true;
    if (isStream && tooLarge) throw new InputError(limitMessage('templateBytes'));
    if (isStream || trust === 'known' || this.holdsReference(bytes)) {
      const message =
        'This looks like binary data, so nothing in it was filled. If it is text, save it as UTF-8. If not, exclude it.';
      this.tally.addTemplateProblem({ level: 'warning', message, file: input.name });
    }
    return isStream ? bytes : { copyOf: input.path };
  }

  /** A text with one NUL in it counts as binary, and would keep its references without a word. */
  private holdsReference(bytes: Buffer): boolean {
    const start = bytes.toString('latin1', 0, 65_536);
    return Array.from(start.matchAll(/\$\{([A-Z_][A-Z\d_]{2,})\}/g)).some(([, name = '']) =>
      this.variables.isWord(name),
    );
  }
}
