import { Paths } from '../files/paths.js';
import { HIDDEN } from '../report/blanks.js';

export function workspaceDirectory(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd();
}

/** Translates a report's names of files into paths. */
export class Workspace {
  readonly top = new Paths(workspaceDirectory());

  constructor(private readonly paths: Paths) {}

  /** Undefined for a name that leads to no file, such as one with a secret blanked out. */
  absolute(file: string): string | undefined {
    return file.includes(HIDDEN) ? undefined : this.paths.absolute(file);
  }

  /** A report's path, relative to the workspace. */
  pathOf(file: string): string | undefined {
    const path = this.absolute(file);
    return path && this.top.relative(path);
  }
}
