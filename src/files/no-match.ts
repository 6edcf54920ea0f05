import { readdirSync } from 'node:fs';
import { type ArgsOf, InputError } from '../diagnostics/diagnostic.js';
import { closestName } from '../base/suggest.js';
import { statIfThere } from './errors.js';
import { Glob, isSkippedFolder } from './glob.js';
import type { Links } from './links.js';
import { type Paths, baseName, below, join } from './paths.js';
import { walk } from './walk.js';

// Looks for the reason why a line of `input` matches no file.

type Hint = Pick<ArgsOf<'no-files'>, 'looksLikeList' | 'isEmpty' | 'skippedFolder' | 'closest'>;

/** One search enters no more folders than this, so that a hint stays quick in a large repository. */
const MOST_FOLDERS = 2000;

function namesIn(folder: string): string[] | undefined {
  try {
    return readdirSync(folder).sort();
  } catch {
    return undefined;
  }
}

export const isEmptyFolder = (folder: string): boolean => namesIn(folder)?.length === 0;

function firstMatch(glob: Glob, links: Links): string | undefined {
  let first: string | undefined;
  let folders = 0;
  walk(glob, links, {
    skips: (folder) =>
      first !== undefined || baseName(folder) === '.git' || ++folders > MOST_FOLDERS,
    file: (path) => (first ??= path),
    problem: () => undefined,
  });
  return first;
}

/** The glob with each misspelt name replaced by the closest one on the disk. */
function corrected(text: string, paths: Paths): string {
  const parts = text.split('/');
  let folder = paths.root;
  for (const [index, part] of parts.entries()) {
    const isThere = statIfThere(join(folder, part)) !== undefined;
    const name = isThere ? part : closestName(part, namesIn(folder) ?? []);
    if (name === undefined || /[*?[{]/.test(part)) break;
    parts[index] = name;
    folder = join(folder, name);
  }
  return parts.join('/');
}

/** What the user may have meant, the most likely first. */
function variantsOf(text: string, paths: Paths): Set<string> {
  const fixed = corrected(text, paths);
  const variants = new Set([
    fixed,
    fixed.replace(/\.ya?ml\b/, (extension) => (extension === '.yml' ? '.yaml' : '.yml')),
    // `app.yaml.tmpl` for `app.yaml`, and the reverse.
    `${fixed}.*`,
    fixed.replace(/(?<=\.\w+)\.\w+$/, ''),
    // A checkout with `path:`, or a folder that `working-directory` has already.
    `**/${text}`,
    text.slice(text.indexOf('/') + 1).replace(/^\*+(?:\/\*)?$/, text),
    /[*?[{]/.test(baseName(text)) ? text : `**/${baseName(text) || text}`,
  ]);
  variants.delete(text);
  return variants;
}

function closestFile(text: string, paths: Paths, links: Links): string | undefined {
  const exists = (path: string): boolean => statIfThere(path) !== undefined;
  for (const variant of variantsOf(text, paths)) {
    const path = paths.resolve(variant);
    if (variant !== '' && exists(path)) return paths.relative(path);
    const match = firstMatch(Glob.parse(variant, paths, exists, false), links);
    if (match !== undefined) return paths.relative(match);
  }
  return undefined;
}

/** Other actions take several globs in one line, as `a b`, `a;b`, `a, b` or a JSON array. */
function looksLikeList(text: string, paths: Paths): boolean {
  if (/^\[\s*["']|^- |[;,]/.test(text.replace(/\{.*\}/, '')) || /^\[.*\..*\]$/.test(text))
    return true;
  // One path may have a space too, as `my app.yaml` has.
  const isPath = (word: string): boolean =>
    /\*|\.\w+["']?$|\/$/.test(word) || statIfThere(paths.resolve(word)) !== undefined;
  const words = text.split(/\s+/);
  return words.length > 1 && words.every(isPath);
}

export function explainNoMatch(text: string, glob: Glob, paths: Paths, links: Links): Hint {
  if (looksLikeList(text, paths)) return { looksLikeList: true };
  const relative = below(paths.root, paths.resolve(text));
  if (!relative) return {};
  if (isEmptyFolder(paths.root)) return { isEmpty: true };
  const hidden = firstMatch(glob.withSkippedFolders(), links) ?? '';
  const skippedFolder = below(glob.base, hidden)?.split('/').slice(0, -1).find(isSkippedFolder);
  if (skippedFolder) return { skippedFolder, closest: paths.relative(hidden) };
  try {
    return { closest: closestFile(relative, paths, links) };
  } catch (error) {
    // A name from the disk can have more braces than a glob may.
    if (error instanceof InputError) return {};
    throw error;
  }
}
