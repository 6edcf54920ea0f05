import { Paths } from '../files/paths.js';

export function workspaceDirectory(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd();
}

/** Translates between a report's paths and the repository's. */
export class Workspace {
  private readonly repository = new Paths(workspaceDirectory());

  constructor(private readonly paths: Paths) {}

  /** A report's path, relative to the workspace. */
  pathOf(file: string): string {
    return this.repository.relative(this.paths.resolve(file));
  }

  absolute(repositoryPath: string): string {
    return this.repository.resolve(repositoryPath);
  }

  readonly urlOf = (file: string, line?: number): string | undefined => {
    const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
    const inside = this.repository.contains(this.repository.root, this.paths.resolve(file));
    if (!GITHUB_REPOSITORY || !GITHUB_SHA || !inside) return undefined;
    const path = this.pathOf(file).toWellFormed().split('/').map(encodeURIComponent).join('/');
    const safe = path.replaceAll('(', '%28').replaceAll(')', '%29');
    const server = GITHUB_SERVER_URL || 'https://github.com';
    return `${server}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}/${safe}${line === undefined ? '' : `#L${line}`}`;
  };
}
