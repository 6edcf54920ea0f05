import { type Diagnostic, diagnosticOf, inputError } from '../diagnostics/diagnostic.js';
import { statIfThere } from './errors.js';
import { Glob } from './glob.js';
import type { Paths } from './paths.js';

/** A line of `input` that brings in files: one that exists, or those of a glob or a folder. */
export interface InputLine {
  text: string;
  target: string | Glob;
  /** What follows `=>`. */
  output: string | undefined;
}

/** The `input` option: which paths are templates. */
export class Selection {
  readonly lines: InputLine[] = [];
  readonly diagnostics: Diagnostic[] = [];
  private readonly named = new Set<string>();
  private readonly exclusions: (string | Glob)[] = [];

  constructor(
    input: readonly string[],
    private readonly paths: Paths,
    private readonly stat: typeof statIfThere = statIfThere,
  ) {
    for (const entry of input) {
      for (const line of this.exists(entry) ? [entry] : entry.split(/\r?\n/)) {
        try {
          this.add(this.exists(line) ? line : line.trim());
        } catch (error) {
          this.diagnostics.push(diagnosticOf(error));
        }
      }
    }
  }

  excludes(path: string): boolean {
    return this.exclusions.some((exclusion) =>
      typeof exclusion === 'string'
        ? this.paths.contains(exclusion, path)
        : this.matches(exclusion, path),
    );
  }

  /** Whether a line names this file outright. */
  names(path: string): boolean {
    return this.named.has(this.paths.key(path));
  }

  /** Whether a path would be a template, if there were a file at it. */
  includes(path: string): boolean {
    const matched = this.lines.some(({ target }) =>
      typeof target === 'string'
        ? this.paths.key(target) === this.paths.key(path)
        : this.matches(target, path),
    );
    return matched && !this.excludes(path);
  }

  /** On Windows, a glob's fixed part may be in another letter case than the path. */
  private matches(glob: Glob, path: string): boolean {
    const { base } = glob;
    return this.paths.contains(base, path) && glob.matches(base + path.slice(base.length));
  }

  private add(line: string): void {
    const literal = this.exists(line);
    if (line === '' || (!literal && line.startsWith('#'))) return;
    if (!literal && line.startsWith('!')) {
      const text = line.slice(1).trim();
      this.exclusions.push(this.exists(text) ? this.paths.resolve(text) : this.glob(text, true));
      return;
    }
    const arrow = literal ? -1 : line.lastIndexOf('=>');
    const text = arrow === -1 ? line : line.slice(0, arrow).trim();
    const output = arrow === -1 ? undefined : line.slice(arrow + 2).trim();
    if (text === '' || output === '') throw inputError('bad-input-line', { line });
    const path = this.paths.resolve(text);
    const stats = this.stat(path);
    const target = !stats
      ? this.glob(text, false)
      : stats.isDirectory()
        ? new Glob(path, '**')
        : path;
    if (target === path) this.named.add(this.paths.key(path));
    this.lines.push({ text, target, output });
  }

  private glob(text: string, isExclusion: boolean): Glob {
    return Glob.parse(text, this.paths, (path) => this.stat(path) !== undefined, isExclusion);
  }

  private exists(text: string): boolean {
    return text.trim() !== '' && this.stat(this.paths.resolve(text)) !== undefined;
  }
}
