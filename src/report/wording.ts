import { plural } from '../base/text.js';
import { HIDDEN } from '../diagnostics/argument-types.js';
import type { Notice, Problem } from '../diagnostics/problem.js';
import { type Outcome, type Report, type VariableReport, namesWith } from './report.js';

// What the log's table and the Markdown have in common.

const fileCount = ({ files }: Report): number =>
  files.filter(({ status }) => status !== 'skipped').length;

/** What a run found, with no verdict. */
export function factsOf(report: Report): string {
  const variables = report.variables.filter(({ status }) => status !== 'ignored');
  const missing = variables.filter(({ status }) => status === 'missing').length;
  return `${plural(variables.length, 'variable')} in ${plural(fileCount(report), 'file')}, ${missing || 'none'} missing`;
}

/** The result of a run in one sentence. */
export function headline(outcome: Outcome): string {
  const { report, messages, mode, failed, leftChanges, replacements } = outcome;
  const [files, facts] = [fileCount(report), factsOf(report)];
  if (mode === 'dry-run' && !failed) return `Dry run: ${facts}.`;
  if (mode === 'check') return `Check ${failed ? 'failed' : 'passed'}: ${facts}.`;
  if (!failed) return `Filled ${plural(replacements, 'reference')} in ${plural(files, 'file')}.`;
  const errors = messages.filter(({ level }) => level === 'error').length;
  return `Failed with ${plural(errors, 'error')}.${leftChanges ? '' : ' No file was changed.'}`;
}

const URGENCY = ['missing', 'blocked', 'unlisted', 'empty', 'set', 'optional'];

/** What needs attention comes first, so a view that is cut short keeps it. */
export function byUrgency(
  variables: readonly VariableReport[],
  isExcluded?: IsExcluded,
): VariableReport[] {
  const rank = ({ name, status, secret, source }: VariableReport): number => {
    // A name that is neither listed nor set belongs to another program.
    if (status === 'unlisted' && (source === null || isExcluded?.(name))) return 2 * URGENCY.length;
    return 2 * URGENCY.indexOf(status) + Number(!secret);
  };
  return variables
    .filter(({ status }) => status !== 'ignored')
    .sort((first, second) => rank(first) - rank(second));
}

/** The first items of a list, and how many are left out. */
export function someOf<Item>(
  items: readonly Item[],
  most: number,
  show: (item: Item) => string,
): string {
  const shown = items.slice(0, most).map(show).join(', ');
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

/** As `someOf`, but the hidden names are only counted. */
export function nameList(
  names: readonly string[],
  most: number,
  show: (name: string) => string,
  count = (hidden: number): string => `${plural(hidden, 'name')} not shown`,
): string {
  const shown = names.filter((name) => name !== HIDDEN);
  const hidden = names.length - shown.length;
  const parts = [someOf(shown, most, show), hidden > 0 ? count(hidden) : ''];
  return parts.filter((part) => part !== '').join(', and ');
}

export function unusedList(
  names: readonly string[],
  most: number,
  show: (name: string) => string,
): string {
  const count = (hidden: number): string =>
    `${plural(hidden, 'name')} that nothing sets, not shown in case a value was given for a name`;
  return nameList(names, most, show, count);
}

/** The names that are taken for other programs'. A real run shows none, as one may be part of a value. */
export function ignoredNames({ report, mode }: Outcome): string[] {
  return mode === 'write' ? [] : namesWith(report, 'ignored').filter((name) => name !== HIDDEN);
}

/** What `images` would do, for a run that writes nothing. */
export function imagesNote(
  { changedImages, mode }: Outcome,
  show: (place: string) => string,
): string | undefined {
  if (!changedImages || mode === 'write') return undefined;
  if (changedImages.length === 0) return 'No image would change.';
  return `Images would change at ${someOf(changedImages, 50, show)}.`;
}

/** Whether `!NAME` in a list excludes a name. The report calls that `unlisted`, like any other. */
export type IsExcluded = (name: string) => boolean;

export function statusOf({ name, status }: VariableReport, isExcluded?: IsExcluded): string {
  return status === 'unlisted' && isExcluded?.(name) ? 'excluded' : status;
}

/** A reference that the step leaves alone needs no value. */
export const isRequired = ({ required, status }: VariableReport): boolean =>
  required && status !== 'unlisted';

/** A table of variables shows the same fact. */
export const isAboutMissing = ({ code }: Problem | Notice): boolean =>
  code === 'missing' || code === 'required';

/** An empty default is shown too. */
export function defaultOf(variable: VariableReport): string {
  return variable.default === '' ? '(empty)' : (variable.default ?? '');
}

const INVISIBLE = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** Escapes line breaks, terminal escapes and changes of text direction. */
export function visible(text: string): string {
  return text
    .toWellFormed()
    .replace(INVISIBLE, (char) =>
      char === '\n' ? '\\n' : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}
