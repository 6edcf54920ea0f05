import { LIMITS, LimitExceeded } from '../base/limits.js';
import { InputError, type Problem } from '../base/problem.js';
import { statIfThere } from './faults.js';
import type { Links } from './links.js';
import { type OutputRule, outputRule } from './outputs.js';
import type { Paths } from './paths.js';
import type { Place } from './place.js';
import type { InputLine, Selection } from './selection.js';
import { walk } from './walk.js';

export interface Job {
  input: Place;
  /** Undefined where the step names no output for it. */
  output: Place | undefined;
}

export interface PlanOptions {
  output: string;
  onNoFiles: 'error' | 'warn' | 'ignore';
  /** With no output named, a file is its own output. */
  inPlace: boolean;
}

/** Other actions take several globs in one line, as `a;b`, `a, b` or a JSON array. */
function listHint(text: string): string {
  const isList =
    /^\[\s*["']|^- |[;,]/.test(text.replace(/\{.*\}/, '')) || /^\[.*\..*\]$/.test(text);
  return isList ? 'It looks like a list: give one glob a line, with no quotes or separators. ' : '';
}

/** Pairs each template with its output. */
export class Plan {
  readonly jobs: Job[] = [];
  readonly problems: Problem[];
  private readonly inputs = new Set<string>();
  private readonly byOutput = new Map<string, Job>();
  private outputFolders: string[] = [];
  private readonly reported = new Set<string>();

  constructor(
    private readonly selection: Selection,
    private readonly options: PlanOptions,
    private readonly paths: Paths,
    private readonly links: Links,
  ) {
    this.problems = [...selection.problems];
  }

  /** Plans the one template that comes on standard input. */
  addStream(name: string): void {
    const { paths, options } = this;
    const input = { name, path: '' };
    try {
      const path = paths.resolve(options.output);
      if (/[*]|\/$/.test(paths.slashed(options.output))) {
        throw new InputError('Standard input has no name, so its output must be a file.');
      }
      const output = options.output
        ? { name: paths.relative(path), path: this.links.follow(path) }
        : undefined;
      this.jobs.push({ input, output });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report(name, error.message);
    }
  }

  addSelection(): void {
    const { selection, options, paths } = this;
    // A line with its own output goes first, so that it wins over a broader glob.
    const lines = selection.lines
      .toSorted((first, second) => Number(!first.output) - Number(!second.output))
      .map((line) => {
        const output = line.output ?? options.output;
        return { line, rule: output ? outputRule(output, line.target, paths) : undefined };
      });
    this.outputFolders = [...new Set(lines.flatMap(({ rule }) => rule?.folder ?? []))];
    try {
      for (const { line, rule } of lines) this.addLine(line, rule);
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      this.jobs.length = 0;
      this.problems.push({ level: 'error', message: error.message });
    }
    if (this.jobs.length + this.problems.length === 0)
      this.noFiles('input leaves no file to render');
  }

  private addLine(line: InputLine, rule: OutputRule | undefined): void {
    const { target } = line;
    if (typeof target === 'string') return this.addFile(target, true, line, rule);
    const { paths, selection } = this;
    const earlierOutput = this.outputFolders.filter(
      (folder) => !paths.contains(folder, target.base),
    );
    let matched = false;
    walk(target, this.links, {
      skips: (folder) => {
        if (earlierOutput.some((output) => paths.contains(output, folder))) return true;
        const excluded = selection.excludes(folder);
        matched ||= excluded;
        return excluded;
      },
      file: (path, isLink) => {
        matched = true;
        this.addFile(path, isLink, line, rule);
      },
      problem: (path, message) => {
        matched = true;
        this.report(paths.relative(path), message);
      },
    });
    if (!matched) this.noFiles(`No file matches the input "${line.text}"`, listHint(line.text));
  }

  private addFile(path: string, mayBeLink: boolean, line: InputLine, rule?: OutputRule): void {
    const { paths, links, inputs } = this;
    const key = paths.key(path);
    if (this.selection.excludes(path) || (!line.output && inputs.has(key))) return;
    if (inputs.add(key).size > LIMITS.files) throw new LimitExceeded('files');
    const name = paths.relative(path);
    try {
      const real = links.follow(path, !mayBeLink);
      // A pipe such as /dev/fd/63 can be opened only through its link.
      const input = { name, path: mayBeLink && !statIfThere(real) ? path : real };
      const to = rule?.pathFor(path);
      if (to === undefined)
        this.addJob({ input, output: this.options.inPlace ? input : undefined });
      else this.addJob({ input, output: { name: paths.relative(to), path: links.follow(to) } });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report(name, error.message);
    }
  }

  private addJob(job: Job): void {
    const { input, output } = job;
    const rival = output && this.byOutput.get(this.paths.key(output.path));
    if (!rival) {
      this.jobs.push(job);
      if (output) this.byOutput.set(this.paths.key(output.path), job);
    } else if (this.paths.key(rival.input.path) !== this.paths.key(input.path)) {
      const message = `${rival.input.name} and ${input.name} would both be written to ${output.name}. Give each its own output, such as a folder or a pattern.`;
      this.report(input.name, message, output.path);
    }
  }

  private report(file: string, message: string, key = file): void {
    if (!this.reported.has(key)) this.problems.push({ level: 'error', message, file });
    this.reported.add(key);
  }

  private noFiles(fact: string, hint = ''): void {
    const { onNoFiles } = this.options;
    if (onNoFiles === 'ignore') return;
    const message = `${fact}. ${hint}Check the path and working-directory, or set on-no-files.`;
    this.problems.push({ level: onNoFiles === 'error' ? 'error' : 'warning', message });
  }
}
