import { plural, shorten } from '../base/text.js';
import type { Notice, Problem } from '../diagnostics/problem.js';
import type { Outcome, Report, VariableReport } from './report.js';
import {
  type IsExcluded,
  byUrgency,
  defaultOf,
  ignoredNames,
  imagesNote,
  isAboutMissing,
  isRequired,
  statusOf,
  someOf,
  unusedList,
  visible,
} from './wording.js';

const MOST_ROWS = 500;
const MOST_NAMES = 50;
const MOST_FILES = 200;
/** A dry run's table already shows the missing names. */
const MOST_REPEATED = 10;
/** A longer cell shifts its own row, instead of widening every row. */
const WIDEST = 36;

/** Makes a user's text safe for a log: it cannot start a line or form a workflow command. */
export function logSafe(text: string): string {
  return visible(text)
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1\\:');
}

function cellsOf(
  variable: VariableReport,
  hasDefaults: boolean,
  isExcluded?: IsExcluded,
): string[] {
  const { name, source, secret, locations } = variable;
  const places = someOf(
    locations,
    1,
    ({ file, line, column }) => `${shorten(file, 200)}:${line}:${column}`,
  );
  const cells = [
    shorten(name, 120),
    statusOf(variable, isExcluded),
    secret ? 'yes' : '',
    isRequired(variable) ? 'yes' : '',
    ...(hasDefaults ? [shorten(defaultOf(variable), 40)] : []),
    shorten(source ?? '', 40),
    places,
  ];
  return cells.map(logSafe);
}

interface TableOptions {
  isExcluded?: IsExcluded;
  /** Colours a row by the word in its status column. */
  paint?: (line: string, status: string) => string;
}

/** The variables as lines of aligned text. */
export function tableLines(report: Report, { isExcluded, paint }: TableOptions = {}): string[] {
  const variables = byUrgency(report.variables, isExcluded);
  if (variables.length === 0) return [];
  const shown = variables.slice(0, MOST_ROWS);
  const hasDefaults = shown.some((variable) => variable.default !== undefined);
  const defaults = hasDefaults ? ['Default'] : [];
  const head = ['Variable', 'Status', 'Secret', 'Required', ...defaults, 'Source', 'Where'];
  const rows = [head, ...shown.map((variable) => cellsOf(variable, hasDefaults, isExcluded))];
  const widths = head.map((_, column) =>
    Math.min(WIDEST, Math.max(...rows.map((row) => row[column]?.length ?? 0))),
  );
  const lines = rows.map((row, index) => {
    const line = row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd();
    const variable = variables[index - 1];
    return variable && paint ? paint(line, statusOf(variable, isExcluded)) : line;
  });
  const more = variables.length - MOST_ROWS;
  return more > 0
    ? [...lines, `Left out here: ${plural(more, 'more variable')}, which the JSON report has.`]
    : lines;
}

/** What is in no row of the table. */
export function noteLines(outcome: Outcome): string[] {
  const show = (name: string): string => shorten(name, 60);
  const unused = unusedList(outcome.report.unused, MOST_NAMES, show);
  const ignored = someOf(ignoredNames(outcome), MOST_NAMES, (name) => show(`$${name}`));
  return [
    unused && `Declared but unused: ${unused}`,
    ignored && `Left alone as other programs' names: ${ignored}`,
    imagesNote(outcome, (place) => logSafe(shorten(place, 200))) ?? '',
  ].filter((line) => line !== '');
}

/** The files that a real run wrote, or found up to date. */
export function fileLines({ files }: Report): string[] {
  const done = files.filter(({ status }) => status === 'written' || status === 'unchanged');
  const lines = done.slice(0, MOST_FILES).map(({ input, output, status }) => {
    const origin = input === output ? '' : ` from ${shorten(input, 200)}`;
    const verb = status === 'written' ? 'Wrote' : 'Unchanged:';
    return logSafe(`${verb} ${shorten(output, 200)}${origin}`);
  });
  const more = done.length - lines.length;
  if (more > 0)
    lines.push(`Left out here: ${plural(more, 'more file')}, which the JSON report has.`);
  return lines;
}

/** The first problems of each level, errors last, and a count of any others: `3 more errors`. */
export function problemsToLog(
  { messages, mode }: Outcome,
  mostPerLevel: number,
): { shown: (Problem | Notice)[]; leftOut: string | undefined }[] {
  return ['notice', 'warning', 'error'].map((level) => {
    const all = messages.filter((problem) => problem.level === level);
    let repeated = 0;
    const shown = all
      .filter(
        (problem) => mode !== 'dry-run' || !isAboutMissing(problem) || ++repeated <= MOST_REPEATED,
      )
      .slice(0, mostPerLevel);
    const more = all.length - shown.length;
    return { shown, leftOut: more > 0 ? plural(more, `more ${level}`) : undefined };
  });
}

/** The lines to paste that no message had room for. */
export const longPasteLines = ({ longLines }: Outcome): string[] =>
  longLines.length > 0 ? ['The lines to paste:', ...longLines.map(logSafe)] : [];
