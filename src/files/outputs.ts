import { statIfThere } from './errors.js';
import type { Glob } from './glob.js';
import { type Paths, baseName, below, join } from './paths.js';

/** Where the files of one line of `input` go. */
export interface OutputRule {
  /** The folder that holds them all, unless the output is one file. */
  folder: string | undefined;
  pathFor(input: string): string;
}

export function outputRule(
  given: string,
  target: string | Glob,
  paths: Paths,
  stat: typeof statIfThere = statIfThere,
): OutputRule {
  const output = paths.slashed(given);
  const glob = typeof target === 'string' ? undefined : target;
  const relative = (input: string): string => (glob && below(glob.base, input)) ?? baseName(input);

  if (output.includes('*')) {
    const fixedEnd = output.lastIndexOf('/', output.indexOf('*')) + 1;
    const folder = paths.resolve(output.slice(0, fixedEnd) || '.');
    const pathFor = (input: string): string => {
      const path = relative(input);
      const name = baseName(path);
      const rest = output
        .slice(fixedEnd)
        .replace(/\*\*?/g, (stars) =>
          stars === '*' ? (glob?.lastStar(path) ?? name) : path.slice(0, -name.length).slice(0, -1),
        );
      return paths.absolute(
        /(?:\*\*|\/)$/.test(output) ? `./${rest}/${name}` : `./${rest}`,
        folder,
      );
    };
    return { folder, pathFor };
  }

  const path = paths.resolve(output);
  const stats = stat(path);
  const isFolder =
    output.endsWith('/') || (stats ? stats.isDirectory() : glob && !baseName(path).includes('.'));
  return isFolder
    ? { folder: path, pathFor: (input) => join(path, relative(input)) }
    : { folder: undefined, pathFor: () => path };
}
