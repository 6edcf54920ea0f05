import { CATALOGUE } from './catalogue/index.js';
import type { Entry, Given, Level, NameToList } from './entry.js';

export type Code = keyof typeof CATALOGUE;
export type ArgsOf<Of extends Code> = Given<(typeof CATALOGUE)[Of]['args']>;

export interface Place {
  file?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
}

/** An error, a warning or a notice, as data. `message.ts` makes a sentence of it. */
export interface Diagnostic extends Place {
  code: Code;
  args: Readonly<Record<string, unknown>>;
  level: Level;
}

export const entryOf = (code: Code): Entry => CATALOGUE[code];

/** The level is the catalogue's, unless `more` has one. */
export function diagnostic<Of extends Code>(
  code: Of,
  args: ArgsOf<Of>,
  more?: Place & { level?: Level | undefined },
): Diagnostic {
  return { code, args, ...more, level: more?.level ?? entryOf(code).level };
}

export const isCode = (word: string): word is Code => Object.hasOwn(CATALOGUE, word);

/** The variable that a diagnostic is about, or '' for none. */
export const nameOf = ({ args }: Diagnostic): string =>
  typeof args.name === 'string' ? args.name : '';

/** The names that a message about lists is about. Undefined for any other message. */
export function namesToList({ code, args, file }: Diagnostic): NameToList[] | undefined {
  return entryOf(code)
    .lists?.names(args)
    ?.map((name) => ({ ...name, file: name.file ?? file }));
}

/** Bad input that ends one task, such as reading a file. The run reports it and goes on. */
export class InputError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.code);
  }
}

export function inputError<Of extends Code>(code: Of, args: ArgsOf<Of>, place?: Place): InputError {
  return new InputError(diagnostic(code, args, place));
}

/** The diagnostic of a caught `InputError`, at a place. Any other error is thrown on. */
export function diagnosticOf(error: unknown, place?: Place): Diagnostic {
  if (!(error instanceof InputError)) throw error;
  return { ...error.diagnostic, ...place };
}
