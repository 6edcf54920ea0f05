import { LIMITS, LimitExceeded } from '../base/limits.js';
import {
  type ArgsOf,
  type Diagnostic,
  diagnostic,
  diagnosticOf,
  inputError,
} from '../diagnostics/diagnostic.js';
import { statIfThere } from './errors.js';
import type { Links } from './links.js';
import type { NamedPath } from './named-path.js';
import { explainNoMatch } from './no-match.js';
import { type OutputRule, outputRule } from './outputs.js';
import type { Paths } from './paths.js';
import type { InputLine, Selection } from './selection.js';
import { walk } from './walk.js';

export interface Job {
  input: NamedPath;
  /** Undefined where the step names no output for it. */
  output: NamedPath | undefined;
  /** A glob or a folder brought it in, and no line names it. */
  isMatched?: boolean;
}

export interface PlanOptions {
  output: string;
  onNoFiles: 'error' | 'warn' | 'ignore';
  /** With no output named, a file is its own output. */
  inPlace: boolean;
}

/** Pairs each template with its output. */
export class Plan {
  readonly jobs: Job[] = [];
  readonly diagnostics: Diagnostic[];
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
    this.diagnostics = [...selection.diagnostics];
  }

  /** Plans the one template that comes on standard input. */
  addStream(name: string): void {
    const { paths, options } = this;
    const input = { name, path: '' };
    try {
      const path = paths.resolve(options.output);
      if (/[*]|\/$/.test(paths.slashed(options.output))) {
        throw inputError('output-needs-name', { source: 'stream' });
      }
      const output = options.output
        ? { name: paths.relative(path), path: this.links.follow(path) }
        : undefined;
      this.jobs.push({ input, output });
    } catch (error) {
      this.report(name, diagnosticOf(error));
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
      this.diagnostics.push(diagnostic('limit', { limit: error.limit }));
    }
    if (this.jobs.length + this.diagnostics.length === 0) this.noFiles({});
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
      problem: (path, error) => {
        matched = true;
        this.report(paths.relative(path), error.diagnostic);
      },
    });
    if (matched || this.options.onNoFiles === 'ignore') return;
    const { text } = line;
    this.noFiles({ glob: text, ...explainNoMatch(text, target, paths, this.links) });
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
      const named =
        to === undefined ? undefined : { name: paths.relative(to), path: links.follow(to) };
      const output = named ?? (this.options.inPlace ? input : undefined);
      this.addJob({ input, output, isMatched: !this.selection.names(path) });
    } catch (error) {
      this.report(name, diagnosticOf(error));
    }
  }

  private addJob(job: Job): void {
    const { input, output } = job;
    const earlier = output && this.byOutput.get(this.paths.key(output.path));
    if (!earlier) {
      this.jobs.push(job);
      if (output) this.byOutput.set(this.paths.key(output.path), job);
    } else if (this.paths.key(earlier.input.path) !== this.paths.key(input.path)) {
      const clash = diagnostic('output-clash', {
        first: earlier.input.name,
        second: input.name,
        output: output.name,
      });
      this.report(input.name, clash, output.path);
    }
  }

  private report(file: string, found: Diagnostic, key = file): void {
    if (!this.reported.has(key)) this.diagnostics.push({ ...found, file });
    this.reported.add(key);
  }

  private noFiles(args: ArgsOf<'no-files'>): void {
    const { onNoFiles } = this.options;
    if (onNoFiles === 'ignore') return;
    this.diagnostics.push(
      diagnostic('no-files', args, { level: onNoFiles === 'error' ? 'error' : 'warning' }),
    );
  }
}
