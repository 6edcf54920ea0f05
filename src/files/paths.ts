import { homedir } from 'node:os';
import path, { type PlatformPath } from 'node:path';

// Inside a run, paths are absolute and use `/`, which Windows accepts too.

/** Path arithmetic against one working directory. Tests pass `path.win32`. */
export class Paths {
  readonly root: string;

  constructor(
    workingDirectory: string,
    private readonly platform: PlatformPath = path,
  ) {
    this.root = this.slashed(platform.resolve(workingDirectory));
  }

  /** On Windows a backslash separates folders. Elsewhere it is part of a name. */
  slashed(text: string): string {
    if (this.platform.sep === '/') return text;
    return text.replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  }

  /** A path that a user gave, in which `~/` is the home folder. */
  resolve(given: string): string {
    if (!this.slashed(given).startsWith('~/')) return this.absolute(given);
    return this.absolute(`.${given.slice(1)}`, homeFolder());
  }

  /** A path from the disk or from a report, in which `~` is a name like any other. */
  absolute(name: string, from: string = this.root): string {
    return this.slashed(this.platform.resolve(from, name));
  }

  /** The form that reports show: relative where it can be, and with `/`. */
  relative(absolute: string): string {
    return below(this.root, absolute) || this.slashed(this.platform.relative(this.root, absolute));
  }

  /** Equal for two spellings of one path. */
  key(absolute: string): string {
    return this.platform.sep === '/' ? absolute : absolute.toLowerCase();
  }

  contains(folder: string, absolute: string): boolean {
    return below(this.key(folder), this.key(absolute)) !== undefined;
  }

  parent(absolute: string): string {
    return this.platform.dirname(absolute);
  }
}

function homeFolder(): string {
  try {
    return homedir();
  } catch {
    // A container's user may have no entry in the system's list. A shell keeps the `~` then too.
    return '~';
  }
}

export function join(folder: string, name: string): string {
  return folder.endsWith('/') ? folder + name : `${folder}/${name}`;
}

export function baseName(slashed: string): string {
  return slashed.slice(slashed.lastIndexOf('/') + 1);
}

/** The part of a path below a folder: '' for the folder itself, undefined for one outside it. */
export function below(folder: string, absolute: string): string | undefined {
  if (absolute === folder) return '';
  const start = folder.endsWith('/') ? folder.length : folder.length + 1;
  const isBelow = absolute[start - 1] === '/' && absolute.startsWith(folder);
  return isBelow ? absolute.slice(start) : undefined;
}
