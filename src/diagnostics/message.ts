import { type ArgumentType, HIDDEN, type Redactor, SHOW_ALL } from './argument-types.js';
import { type Diagnostic, entryOf, namesToList } from './diagnostic.js';
import type { Level } from './entry.js';
import type { Notice, Problem } from './problem.js';

const HIDDEN_NOTE = ` ${HIDDEN} stands for text that may be part of a value, such as one that an earlier step filled in.`;
/** A longer list of entries for `no-warn` would crowd out the remedy. */
const MOST_TO_ACCEPT = 10;

const isName = (name: unknown): name is string =>
  typeof name === 'string' && /^[A-Za-z_][\w.:-]*$/.test(name);

const accepting = (entries: readonly string[]): string =>
  ` If the result is right, add ${entries.join(' ')} to no-warn.`;

/** For several names, the hint has all or none. It never offers the code alone, which ends the check. */
function hintForLists(code: string, names: readonly string[]): string {
  const fits = names.length <= MOST_TO_ACCEPT && names.every(isName);
  return fits ? accepting(names.map((name) => `${code}/${name}`)) : '';
}

/** What makes one message of several about lists. */
export interface Extras {
  /** Further diagnostics with the same code and remedy. */
  others?: readonly Diagnostic[];
  /** The sentences with the lines to paste. */
  paste?: string;
}

/** Builds the sentence, from the arguments as `redactor` lets them be shown. */
export function messageOf(
  diagnostic: Diagnostic,
  redactor: Redactor = SHOW_ALL,
  { others = [], paste = '' }: Extras = {},
): string {
  const { code, level } = diagnostic;
  const entry = entryOf(code);
  let hasHidden = false;
  const noted = (given: string, shown: string): string => {
    hasHidden ||= shown !== given;
    return shown;
  };
  const show = ({ args, file }: Diagnostic): Record<string, unknown> => {
    const inFile: Redactor = {
      name: (name, from = file) => noted(name, redactor.name(name, from)),
      path: (path) => redactor.path(path),
      quote: (text) => noted(text, redactor.quote(text, file)),
    };
    const shown = Object.entries(entry.args).map(([key, type]): [string, unknown] => [
      key,
      (type as ArgumentType<unknown>).show(args[key], inFile),
    ]);
    return Object.fromEntries(shown);
  };
  const first = show(diagnostic);
  const several = others.length > 0 && entry.lists?.several?.([first, ...others.map(show)]);

  let hint = '';
  if (level !== 'error' && (entry.mayBeRight ?? level === 'notice')) {
    const listed = [diagnostic, ...others].flatMap((one) => namesToList(one) ?? []);
    const names = new Set(listed.map(({ name, file }) => redactor.name(name, file)));
    if (names.size > 0) hint = hintForLists(code, [...names]);
    else hint = accepting([isName(first.name) ? `${code}/${first.name}` : code]);
  }
  return (several || entry.message(first)) + paste + hint + (hasHidden ? HIDDEN_NOTE : '');
}

/** A diagnostic as the public interface has it. `level` is what `strict` or a dry run made of it. */
export function toProblem(
  diagnostic: Diagnostic,
  redactor: Redactor = SHOW_ALL,
  level: Level = diagnostic.level,
  extras?: Extras,
): Problem | Notice {
  const { code, file, line, column } = diagnostic;
  return {
    level,
    code,
    message: messageOf(diagnostic, redactor, extras),
    ...(file !== undefined && { file: redactor.path(file) }),
    ...(line !== undefined && { line }),
    ...(column !== undefined && { column }),
  };
}
