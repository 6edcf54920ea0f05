import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename } from 'node:path';
import { inputError } from '../diagnostics/diagnostic.js';
import { type Paths, baseName, join } from './paths.js';

const MOST_LINKS = 40;

function linkTarget(path: string): string | undefined {
  try {
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isLink ? readlinkSync(path) : undefined;
  } catch {
    // Whatever is wrong with the path shows again, with its cause, when the path is used.
    return undefined;
  }
}

/** Windows finds a file under any letter case, and a rename over it would change its name to that. */
function spelling(path: string): string {
  if (process.platform !== 'win32') return baseName(path);
  try {
    const real = basename(realpathSync.native(path));
    return real.toLowerCase() === baseName(path).toLowerCase() ? real : baseName(path);
  } catch {
    return baseName(path);
  }
}

/** Follows symbolic links, also dangling ones, and keeps those in the working directory in it. */
export class Links {
  private readonly folders = new Map<string, string>();
  private readonly realRoot: string | undefined;

  constructor(private readonly paths: Paths) {
    this.realRoot = this.follow(paths.root);
  }

  /** The path without links. `isPlain` saves a look where the last name is known to be no link. */
  follow(path: string, isPlain = false, hops = 0): string {
    const { paths, realRoot } = this;
    const parent = paths.parent(path);
    if (parent === path) return path;
    let folder = this.folders.get(parent);
    if (folder === undefined) this.folders.set(parent, (folder = this.follow(parent, false, hops)));
    const here = join(folder, baseName(path));
    const target = isPlain ? undefined : linkTarget(here);
    if (target === undefined) return isPlain ? here : join(folder, spelling(here));
    if (hops === MOST_LINKS) throw inputError('bad-link', {});
    const real = this.follow(paths.absolute(target, folder), false, hops + 1);
    if (
      realRoot !== undefined &&
      paths.contains(realRoot, here) &&
      !paths.contains(realRoot, real)
    ) {
      throw inputError('bad-link', { linkToOutside: paths.relative(path) });
    }
    return real;
  }
}
