import { type Dirent, readdirSync } from 'node:fs';
import type { InputError } from '../diagnostics/diagnostic.js';
import { asInputError, codeOf, statIfThere } from './errors.js';
import type { Glob, Progress } from './glob.js';
import type { Links } from './links.js';
import { join } from './paths.js';
import { isTemporaryName } from './temporary.js';

export interface Visitor {
  /** Whether to leave out a folder and all under it. */
  skips(folder: string): boolean;
  file(path: string, isLink: boolean): void;
  problem(path: string, error: InputError): void;
}

function entriesOf(folder: string): Dirent[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.sort((first, second) => (first.name < second.name ? -1 : 1));
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return [];
    throw error;
  }
}

/** Visits a glob's files in name order, and enters only the folders that could hold one. */
export function walk(glob: Glob, links: Links, visitor: Visitor): void {
  const ancestors = new Set<string>();
  const visit = (folder: string, progress: Progress, isLink: boolean): void => {
    let real: string;
    let entries: Dirent[];
    try {
      real = links.follow(folder, !isLink);
      // A link back to a folder above would lead round for ever.
      if (ancestors.has(real)) return;
      entries = entriesOf(folder);
    } catch (error) {
      return visitor.problem(folder, asInputError(error, 'read-folder'));
    }
    ancestors.add(real);
    for (const entry of entries) {
      const { name } = entry;
      const path = join(folder, name);
      const link = entry.isSymbolicLink();
      const kind = link ? statIfThere(path) : entry;
      if (kind?.isDirectory()) {
        const inside = glob.enter(progress, name);
        if (inside.length > 0 && !visitor.skips(path)) visit(path, inside, link);
      } else if (
        (kind?.isFile() ?? true) &&
        glob.accepts(progress, name) &&
        !isTemporaryName(name)
      ) {
        visitor.file(path, link);
      }
    }
    ancestors.delete(real);
  };
  visit(glob.base, glob.start, true);
}
