import { Budget, LIMITS } from '../base/limits.js';
import { Pattern, characters, slice } from '../base/pattern.js';
import { inputError } from '../diagnostics/diagnostic.js';
import { type Paths, below } from './paths.js';

// File names are matched by the engine's shell patterns. Unlike the regular expressions that glob
// libraries build, they take no longer for having many stars.

const UNCOUNTED = new Budget(Infinity);
const MAGIC = /[*?[{]/;
const ALTERNATIVES = /(?<!\\)\{([^{},]*,[^{}]*)\}/;

interface Segment {
  source: string;
  /** Undefined for `**`. */
  pattern: Pattern | undefined;
  next: Segment | undefined;
}

/** The segments that may match the next name of a path. */
export type Progress = readonly Segment[];

function expandBraces(glob: string): string[] {
  const done = new Set<string>();
  const pending = [glob];
  for (let steps = 0, next; (next = pending.pop()) !== undefined; steps++) {
    if (steps > 2 * LIMITS.globAlternatives)
      throw inputError('limit', { limit: 'globAlternatives', glob });
    const match = ALTERNATIVES.exec(next);
    if (!match) done.add(next);
    else {
      const [head, tail] = [next.slice(0, match.index), next.slice(match.index + match[0].length)];
      for (const choice of match[1]?.split(',') ?? []) pending.push(head + choice + tail);
    }
  }
  return [...done];
}

function chain(glob: string): Segment | undefined {
  const sources = glob.split('/').filter((source) => source !== '' && source !== '.');
  if (sources.at(-1) === '**') sources.push('*');
  else if (glob.endsWith('/')) sources.push('**', '*');
  return sources.reduceRight<Segment | undefined>((next, source) => {
    const pattern = source === '**' ? undefined : new Pattern(source.normalize(), UNCOUNTED);
    return { source, pattern, next };
  }, undefined);
}

/** `**` may match no folder at all. */
function withSkips(segments: Iterable<Segment | undefined>): Progress {
  const all = new Set<Segment>();
  for (let segment of segments) {
    for (; segment && !all.has(segment); segment = segment.pattern ? undefined : segment.next) {
      all.add(segment);
    }
  }
  return [...all];
}

/** A wildcard enters these only where the pattern names them. */
export const isSkippedFolder = (name: string): boolean =>
  name.startsWith('.') || name === 'node_modules';

function enters({ source }: Segment, folder: string): boolean {
  if (folder.startsWith('.')) return source.startsWith('.');
  return folder !== 'node_modules' || source.startsWith('node_modules');
}

function starText(source: string, name: string): string {
  const star = source.lastIndexOf('*');
  const chars = characters(name, UNCOUNTED);
  const end = new Pattern(source.slice(star + 1), UNCOUNTED).startOfSuffix(chars, false);
  const rest = chars.slice(0, end === -1 ? undefined : end);
  return slice(
    rest,
    Math.max(0, new Pattern(source.slice(0, star), UNCOUNTED).endFrom(rest, 0, true)),
  );
}

export class Glob {
  readonly start: Progress;

  /** `base` is the fixed part, as an absolute folder. An exclusion also looks into dot folders. */
  constructor(
    readonly base: string,
    private readonly rest: string,
    private readonly isExclusion = false,
  ) {
    this.start = withSkips(expandBraces(rest).map(chain));
  }

  /** Splits a glob at its first wildcard. Leading folders that exist count as fixed. */
  static parse(
    glob: string,
    paths: Paths,
    exists: (path: string) => boolean,
    isExclusion: boolean,
  ): Glob {
    const parts = paths.slashed(glob).split('/');
    const fixed = (count: number): string =>
      paths.resolve(count === 0 ? '.' : `${parts.slice(0, count).join('/')}/`);
    let count = 0;
    while (
      count < parts.length - 1 &&
      (!MAGIC.test(parts[count] ?? '') || exists(fixed(count + 1)))
    ) {
      count++;
    }
    return new Glob(fixed(count), parts.slice(count).join('/') || '**', isExclusion);
  }

  /** The same glob, but it also enters dot folders and `node_modules`. */
  withSkippedFolders(): Glob {
    return new Glob(this.base, this.rest, true);
  }

  enter(progress: Progress, folder: string): Progress {
    const name = folder.normalize();
    return withSkips(
      progress
        .filter((segment) => this.isExclusion || enters(segment, name))
        .map((segment) =>
          !segment.pattern ? segment : segment.pattern.matches(name) ? segment.next : undefined,
        ),
    );
  }

  accepts(progress: Progress, file: string): boolean {
    return progress.some(
      ({ source, pattern, next }) =>
        !next && (source === '*' || pattern?.matches(file.normalize())),
    );
  }

  /** Judges a path without looking at the disk. An exclusion covers all under a folder it matches. */
  matches(path: string): boolean {
    const names = below(this.base, path)?.split('/') ?? [];
    let progress = this.start;
    for (const [index, name] of names.entries()) {
      const counts = this.isExclusion || index === names.length - 1;
      if (counts && this.accepts(progress, name)) return true;
      progress = this.enter(progress, name);
    }
    return false;
  }

  /** What the last `*` matched in a path below the base; the file's name where there is no `*`. */
  lastStar(relative: string): string {
    const names = relative.split('/');
    const visited = names.map(() => new Set<Segment>());
    const search = (
      segment: Segment | undefined,
      index: number,
      star: string,
    ): string | undefined => {
      const name = names[index];
      if (!segment || name === undefined) return !segment && name === undefined ? star : undefined;
      if (visited[index]?.has(segment)) return undefined;
      visited[index]?.add(segment);
      const { pattern, source, next } = segment;
      if (!pattern) return search(segment, index + 1, star) ?? search(next, index, star);
      if (!pattern.matches(name.normalize())) return undefined;
      return search(next, index + 1, source.includes('*') ? starText(source, name) : star);
    };
    const file = names.at(-1) ?? '';
    for (const segment of this.start) {
      const star = search(segment, 0, file);
      if (star !== undefined) return star;
    }
    return file;
  }
}
