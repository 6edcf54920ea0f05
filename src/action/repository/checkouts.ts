import { realpathSync } from 'node:fs';
import { statIfThere } from '../../files/errors.js';
import { type Paths, baseName, join } from '../../files/paths.js';
import { GitFolder } from './git-folder.js';

export interface Checkout {
  root: string;
  git: GitFolder | undefined;
  /** It is of another repository, as a submodule is. */
  isOther?: boolean;
}

/** A file's place in the repository of this workflow. */
export interface Located {
  checkout: Checkout;
  path: string;
}

/** The workspace's folder, and the path of each file that a report names. */
interface Workspace {
  top: Paths;
  absolute(file: string): string | undefined;
}

/** Finds the workflow's repository in the workspace, where `path:` may have put it in a folder. */
export class Checkouts {
  private readonly top: Paths;
  private readonly realTop: string;
  private readonly repositories = [process.env.GITHUB_REPOSITORY ?? ''];
  private readonly byFolder = new Map<string, Checkout | undefined>();
  private readonly realPaths = new Map<string, string>();
  /** For files with no `.git` above them, as a checkout without git leaves them. */
  private bare: Checkout;

  /** A checkout of `fork` counts as one of the repository. */
  constructor(
    private readonly workspace: Workspace,
    fork?: string,
  ) {
    this.top = workspace.top;
    this.realTop = this.real(this.top.root);
    this.bare = { root: this.realTop, git: undefined };
    if (fork) this.repositories.push(fork);
  }

  /** The path without links, as far as it exists. */
  real(path: string): string {
    let real = this.realPaths.get(path);
    if (real !== undefined) return real;
    try {
      real = this.top.slashed(realpathSync.native(path));
    } catch {
      const parent = this.top.parent(path);
      real = parent === path ? path : join(this.real(parent), baseName(path));
    }
    this.realPaths.set(path, real);
    return real;
  }

  /** `path` has no link among its folders. Undefined for one outside the repository. */
  locate(path: string): Located | undefined {
    const checkout = this.checkoutOf(this.top.parent(path)) ?? this.bare;
    const { root } = checkout;
    if (!this.top.contains(root, path) || checkout.isOther) return undefined;
    return { checkout, path: path.slice(join(root, '').length) };
  }

  /** With no `.git`, the root is the folder above `templates` that has most of these `files`. */
  inferRoot(templates: readonly string[], files: readonly string[]): void {
    const { top, realTop } = this;
    const candidates = new Set([realTop]);
    for (const template of templates) {
      let folder = top.parent(template);
      if (this.checkoutOf(folder)) continue;
      for (
        ;
        top.contains(realTop, folder) && !candidates.has(folder);
        folder = top.parent(folder)
      ) {
        candidates.add(folder);
      }
    }
    let most = 0;
    for (const root of [...candidates].sort((a, b) => a.length - b.length).slice(0, 50)) {
      const found = files.filter((file) => statIfThere(join(root, file))).length;
      if (found > most) [most, this.bare] = [found, { root, git: undefined }];
    }
  }

  /** Where GitHub shows a file of the report, behind any links. */
  urlOf(file: string, line?: number): string | undefined {
    const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
    const absolute = this.workspace.absolute(file);
    const located = absolute && this.locate(this.real(absolute));
    if (!GITHUB_REPOSITORY || !GITHUB_SHA || !located) return undefined;
    const path = located.path.toWellFormed().split('/').map(encodeURIComponent).join('/');
    const safe = path.replaceAll('(', '%28').replaceAll(')', '%29');
    const server = GITHUB_SERVER_URL || 'https://github.com';
    return `${server}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}/${safe}${line === undefined ? '' : `#L${line}`}`;
  }

  private checkoutOf(folder: string): Checkout | undefined {
    if (!this.top.contains(this.realTop, folder)) return undefined;
    if (!this.byFolder.has(folder)) {
      const git = GitFolder.at(folder);
      const parent = this.top.parent(folder);
      const above = (): Checkout | undefined =>
        parent === folder ? undefined : this.checkoutOf(parent);
      this.byFolder.set(
        folder,
        git ? { root: folder, git, isOther: git.isCloneOfOther(this.repositories) } : above(),
      );
    }
    return this.byFolder.get(folder);
  }
}
