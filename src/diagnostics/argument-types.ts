import { shorten } from '../base/text.js';

// A message is built from typed arguments. Every type that can hold a user's text passes it through
// the view's redactor first, and there is no type for plain strings, so no message can skip that.

/** What stands in a report for text that may be a value, as it does in the runner's log. */
export const HIDDEN = '***';

/** Decides what one view may show. `file` is the file that the text was read from. */
export interface Redactor {
  /** The name of a variable. */
  name(name: string, file?: string): string;
  /** A path, or other text from an option. */
  path(path: string): string;
  /** Text that was copied from a template or a document. */
  quote(text: string, file?: string): string;
}

export const SHOW_ALL: Redactor = { name: String, path: String, quote: String };

export interface ArgumentType<Given, Shown = Given> {
  show(given: Given, redactor: Redactor): Shown;
}

const text = (kind: keyof Redactor, longest: number): ArgumentType<string> => ({
  show: (given, redactor) => shorten(redactor[kind](given), longest),
});

export const NAME = text('name', 200);
export const PATH = text('path', 2000);
export const OPTION_TEXT = text('path', 300);
export const QUOTE = text('quote', 1000);
/** A word of envfill's or of the system's, such as `yaml`, `--strict` or `EACCES`. */
export const TERM = text('path', 400);

export const NUMBER: ArgumentType<number> = { show: (given) => given };
export const FLAG: ArgumentType<boolean> = { show: (given) => given };

/** One of some fixed words. */
export function choice<const Word extends string>(...words: Word[]): ArgumentType<Word> {
  return { show: (given) => words[words.indexOf(given)] as Word };
}

/** One of some fixed phrases. The code gives its key, and the message gets its text. */
export function phrase<const Key extends string>(
  phrases: Record<Key, string>,
): ArgumentType<Key, string> {
  return { show: (key) => phrases[key] };
}

export function optional<Given, Shown>(
  type: ArgumentType<Given, Shown>,
): ArgumentType<Given | undefined, Shown | undefined> {
  return {
    show: (given, redactor) => (given === undefined ? undefined : type.show(given, redactor)),
  };
}

export function listOf<Given, Shown>(
  type: ArgumentType<Given, Shown>,
): ArgumentType<readonly Given[], Shown[]> {
  return { show: (items, redactor) => items.map((item) => type.show(item, redactor)) };
}

export interface Spelling {
  open: string;
  name: string;
  /** What follows the name, with the closing delimiter. It is made of envfill's words. */
  rest: string;
}

/** A reference as a hint spells it, such as `${NAME|trim}`. */
export const SPELLING: ArgumentType<Spelling, string> = {
  show: ({ open, name, rest }, redactor) =>
    redactor.path(open) + NAME.show(name, redactor) + redactor.path(rest),
};
