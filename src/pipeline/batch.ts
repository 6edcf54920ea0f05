import { LIMITS } from '../base/limits.js';
import { startChecks } from '../checks/shared/start.js';
import { diagnostic, diagnosticOf, inputError } from '../diagnostics/diagnostic.js';
import type { FormatChoice } from '../escaping/format.js';
import { renderText } from '../escaping/render.js';
import type { Content } from '../files/destination.js';
import type { Links } from '../files/links.js';
import type { Paths } from '../files/paths.js';
import { type Job, Plan } from '../files/plan.js';
import { type Contents, readContents } from '../files/read.js';
import type { Selection } from '../files/selection.js';
import { familyOf } from '../formats/index.js';
import type { Settings } from '../options/settings.js';
import type { ReportBuilder } from '../report/builder.js';
import type { FileReport } from '../report/report.js';
import type { FileLine } from '../set/images.js';
import { Setter } from '../set/setter.js';
import type { Findings } from '../template/findings.js';
import type { RenderSetup, RenderState } from '../template/render-state.js';
import type { Variables } from '../variables/variables.js';
import { type FormatChooser, formatChooser } from './format-chooser.js';
import { pastedSecrets } from './secrecy/pasted-secrets.js';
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
  /** Gets each result. Only with this hook do the findings say where its values are. */
  onResult?:
    ((file: string, text: string, findings: Findings, variables: Variables) => void) | undefined;
  /** Gets each template, after the checks. */
  onTemplate?: ((template: RenderState) => void) | undefined;
}

/** Renders the templates of a run, one at a time. */
export class Batch {
  private setter: Setter | undefined;
  private readonly pastedSecretsIn: (result: string) => string[];

  constructor(
    private readonly settings: Settings,
    private readonly variables: Variables,
    private readonly builder: ReportBuilder,
    private readonly host: BatchHost,
  ) {
    this.pastedSecretsIn = pastedSecrets(settings, variables);
  }

  /** The images that differ from their new reference. Undefined without `images`. */
  get changedImages(): FileLine[] | undefined {
    return this.setter?.changedImages;
  }

  *results(selection: Selection, paths: Paths, links: Links): Generator<Result> {
    const { settings, variables, builder, host } = this;
    const jobs = this.plan(selection, paths, links);
    const checks = startChecks({ settings, variables, builder });
    const onTemplateEnd = (template: RenderState): void => {
      checks.onTemplateEnd(template);
      host.onTemplate?.(template);
    };
    const setup = { scope: variables, rules: settings, observer: { ...checks, onTemplateEnd } };
    if (settings.setsValues) this.setter = new Setter(settings, setup, this.note.bind(this));
    const choose = this.chooser(paths);
    for (let index = 0, job; choose && (job = jobs[index]); index++) {
      const result = this.render(job, choose, setup);
      if (result) yield result;
      host.onProgress?.(index + 1, jobs.length);
    }
    if (this.setter && jobs.length > 0) {
      this.setter.finish();
      for (const file of this.setter.filesLeftAlone)
        builder.addForTemplate(diagnostic('nothing-to-set', { file }, { file }));
    }
    builder.endTemplates();
    checks.onRunEnd();
  }

  private chooser(paths: Paths): FormatChooser | undefined {
    try {
      return formatChooser(this.settings.escape, paths);
    } catch (error) {
      this.builder.add(diagnosticOf(error));
      return undefined;
    }
  }

  private plan(selection: Selection, paths: Paths, links: Links): Job[] {
    const { settings, builder, host } = this;
    const { output, onNoFiles, template } = settings;
    const plan = new Plan(selection, { output, onNoFiles, inPlace: !host.print }, paths, links);
    if (template && (output ? /[*]|\/$/.test(paths.slashed(output)) : !host.print)) {
      builder.add(diagnostic('output-needs-name', { source: 'template' }));
    } else if (template) plan.addStream('template');
    else if (host.standardInput) plan.addStream(STANDARD_STREAM);
    else plan.addSelection();
    for (const found of plan.diagnostics) builder.add(found);
    return plan.jobs;
  }

  private render(job: Job, choose: FormatChooser, setup: RenderSetup): Result | undefined {
    const { input, output } = job;
    const { settings, builder, host } = this;
    const file: FileReport = {
      input: input.name,
      output: output?.name ?? STANDARD_STREAM,
      format: 'none',
      status: 'planned',
    };
    builder.files.push(file);
    let contents = settings.template ? NO_CONTENTS : host.standardInput;
    try {
      contents ??= readContents(input.path, LIMITS.templateBytes);
      const names = output && output !== input ? [output.name, input.name] : [input.name];
      const filled = this.fill(job, contents, (text) => choose(names, text), setup);
      if (job.isMatched && this.setter && !(filled && this.setter.canRead(filled.target))) {
        // A file with no keys is still copied to an output, as a binary file is.
        if (output) return { file, input, contents, output, content: { copyOf: input.path } };
        file.status = 'skipped';
        return undefined;
      }
      if (!filled)
        return {
          file,
          input,
          contents,
          output,
          content: this.binary(job, contents, choose(names, '')),
        };
      file.format = familyOf(filled.target);
      for (const form of this.pastedSecretsIn(filled.text)) host.onSecret?.(form);
      this.note(input.name, filled.template, filled.findings, filled.names);
      host.onResult?.((output ?? input).name, filled.text, filled.findings, this.variables);
      return { file, input, contents, template: filled.template, output, content: filled.encode() };
    } catch (error) {
      const found = diagnosticOf(error, { file: input.name });
      if (contents) builder.addForTemplate(found);
      else builder.add(found);
      return undefined;
    }
  }

  private fill(
    { input: { name: file }, isMatched }: Job,
    contents: Contents,
    choose: Filler['choose'],
    setup: RenderSetup,
  ): Filled | undefined {
    const { settings, setter, host } = this;
    const { template, encoding } = settings;
    const tracksValues = host.onResult !== undefined;
    if (template) {
      const options = {
        encoding,
        target: choose(template),
        tracksValues,
        onWhole: host.onTemplate,
      };
      return fillInline(template, setup, options);
    }
    const fill: Filler['fill'] = (text, origin) =>
      setter
        ? setter.apply(text, { ...origin, file }, isMatched)
        : renderText(text, setup, { ...origin, file });
    return fillContents(contents, encoding, { choose, fill, tracksValues });
  }

  private note(file: string, text: string, findings: Findings, names?: string[]): void {
    const { onSecret } = this.host;
    if (onSecret) for (const form of findings.secretForms) onSecret(form);
    this.builder.addFindings(file, text, findings, names);
  }

  private binary(
    { input }: Job,
    { bytes, stats, tooLarge }: Contents,
    { isSureByName }: FormatChoice,
  ): Content {
    if (this.setter) throw inputError('no-keys', { isBinary: true });
    const isStream = stats?.isFile() !== true;
    if (isStream && tooLarge) throw inputError('limit', { limit: 'templateBytes' });
    if (isStream || isSureByName || this.holdsReference(bytes)) {
      this.builder.addForTemplate(diagnostic('binary-file', {}, { file: input.name }));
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
