import { HIDDEN } from '../diagnostics/argument-types.js';
import { Paths, baseName, join } from '../files/paths.js';
import type { Settings } from '../options/settings.js';
import { Checkouts } from './repository/checkouts.js';

export function workspaceDirectory(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd();
}

/** Translates a report's names of files into paths. */
export class Workspace {
  readonly top = new Paths(workspaceDirectory());
  /** The input that has the references in place of a file. */
  readonly inlineName: string | undefined;
  /** All such inputs. The report uses their names as it does those of files. */
  private readonly inlineNames: string[];
  private checkouts: Checkouts | undefined;

  constructor(
    private readonly paths: Paths,
    settings: Settings,
  ) {
    this.inlineNames = (['template', 'set', 'images'] as const).filter((name) => settings[name]);
    this.inlineName = this.inlineNames[0];
  }

  /** Undefined for a name that leads to no file, such as one with a secret blanked out. */
  absolute(file: string): string | undefined {
    return this.inlineNames.includes(file) || file.includes(HIDDEN)
      ? undefined
      : this.paths.absolute(file);
  }

  /** A report's path, relative to the workflow's repository. Outside it, relative to the workspace. */
  pathOf(file: string): string | undefined {
    const path = this.absolute(file);
    if (!path) return undefined;
    const checkouts = (this.checkouts ??= new Checkouts(this));
    const located = checkouts.locate(join(checkouts.real(this.top.parent(path)), baseName(path)));
    return located?.path ?? this.top.relative(path);
  }
}
