import type { FormatChoice } from '../escaping/format.js';
import { Glob } from '../files/glob.js';
import { type Paths, baseName } from '../files/paths.js';
import { chooseFormat } from '../formats/index.js';
import type { Escapes } from '../options/escape.js';

/** Gives a file its format. `names` are its output's path, if it has one, and then its own. */
export type FormatChooser = (names: readonly string[], text: string) => FormatChoice;

export function formatChooser({ globs, otherwise }: Escapes, paths: Paths): FormatChooser {
  const rules = globs.map(([text, escape]) => {
    const glob = Glob.parse(text, paths, () => false, false);
    // A glob with no folder in it is for a file's name, wherever the file is.
    const isName = !paths.slashed(text).includes('/');
    const matches = (name: string): boolean =>
      glob.matches(paths.resolve(isName ? baseName(name) : name));
    return { matches, escape };
  });
  if (rules.length === 0) return (names, text) => chooseFormat(otherwise, names, text);
  return (names, text) => {
    const rule = names.flatMap((name) => rules.find(({ matches }) => matches(name)) ?? [])[0];
    return chooseFormat(rule?.escape ?? otherwise, names, text);
  };
}
