import { type ArgumentType, HIDDEN, type Redactor, SHOW_ALL } from './argument-types.js';
import { type Diagnostic, entryOf } from './diagnostic.js';
import type { Level } from './entry.js';
import type { Notice, Problem } from './problem.js';

const HIDDEN_NOTE = ` ${HIDDEN} stands for text that may be part of a value, such as one that an earlier step filled in.`;

function noWarnHint(code: string, name: unknown): string {
  const isName = typeof name === 'string' && /^[A-Za-z_][\w.:-]*$/.test(name);
  return ` If the result is right, add ${isName ? `${code}/${name}` : code} to no-warn.`;
}

/** Builds the sentence, from the arguments as `redactor` lets them be shown. */
export function messageOf(diagnostic: Diagnostic, redactor: Redactor = SHOW_ALL): string {
  const { code, args, level, file } = diagnostic;
  const entry = entryOf(code);
  let hasHidden = false;
  const noted = (given: string, shown: string): string => {
    hasHidden ||= shown !== given;
    return shown;
  };
  const inFile: Redactor = {
    name: (name, from = file) => noted(name, redactor.name(name, from)),
    path: (path) => redactor.path(path),
    quote: (text) => noted(text, redactor.quote(text, file)),
  };
  const shown: Record<string, unknown> = {};
  for (const [key, type] of Object.entries(entry.args)) {
    shown[key] = (type as ArgumentType<unknown>).show(args[key], inFile);
  }
  const mayBeRight = level !== 'error' && (entry.mayBeRight ?? level === 'notice');
  const hint = mayBeRight ? noWarnHint(code, shown.name) : '';
  return entry.message(shown) + hint + (hasHidden ? HIDDEN_NOTE : '');
}

/** A diagnostic as the public interface has it. `level` is what `strict` or a dry run made of it. */
export function toProblem(
  diagnostic: Diagnostic,
  redactor: Redactor = SHOW_ALL,
  level: Level = diagnostic.level,
): Problem | Notice {
  const { code, file, line, column } = diagnostic;
  return {
    level,
    code,
    message: messageOf(diagnostic, redactor),
    ...(file !== undefined && { file: redactor.path(file) }),
    ...(line !== undefined && { line }),
    ...(column !== undefined && { column }),
  };
}
