import { plural, shorten } from '../base/text.js';
import { HIDDEN } from '../diagnostics/argument-types.js';
import type { Notice, Problem } from '../diagnostics/problem.js';
import { type Outcome, type Report, type VariableReport, namesWith } from './report.js';
import { byUrgency, defaultOf, nameList, someOf, unusedList, visible } from './wording.js';

const MOST_ROWS = 500;
const MOST_NAMES = 50;
/** A longer cell pushes its own row aside, rather than widening every row. */
const WIDEST = 36;

/** Makes a user's text safe for a log: it cannot start a line or form a workflow command. */
export function logSafe(text: string): string {
  return visible(text)
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1\\:');
}

function cellsOf(variable: VariableReport, hasDefaults: boolean): string[] {
  const { name, status, source, secret, required, locations } = variable;
  const places = someOf(
    locations,
    1,
    ({ file, line, column }) => `${shorten(file, 200)}:${line}:${column}`,
  );
  const cells = [
    shorten(name, 120),
    status,
    secret ? 'yes' : '',
    required ? 'yes' : '',
    ...(hasDefaults ? [shorten(defaultOf(variable), 40)] : []),
    shorten(source ?? '', 40),
    places,
  ];
  return cells.map(logSafe);
}

/** The variables as lines of aligned text. `paint` may colour a row by its status. */
export function tableLines(
  report: Report,
  paint: (line: string, status: VariableReport['status']) => string = (line) => line,
): string[] {
  const variables = byUrgency(report.variables);
  if (variables.length === 0) return [];
  const shown = variables.slice(0, MOST_ROWS);
  const hasDefaults = shown.some((variable) => variable.default !== undefined);
  const defaults = hasDefaults ? ['Default'] : [];
  const head = ['Variable', 'Status', 'Secret', 'Required', ...defaults, 'Source', 'Where'];
  const rows = [head, ...shown.map((variable) => cellsOf(variable, hasDefaults))];
  const widths = head.map((_, column) =>
    Math.min(WIDEST, Math.max(...rows.map((row) => row[column]?.length ?? 0))),
  );
  const lines = rows.map((row, index) => {
    const line = row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd();
    const variable = variables[index - 1];
    return variable ? paint(line, variable.status) : line;
  });
  const more = variables.length - MOST_ROWS;
  return more > 0
    ? [...lines, `Left out here: ${plural(more, 'more variable')}, which the JSON report has.`]
    : lines;
}

/** The names that are in no row of the table. */
export function noteLines(report: Report, mode: Outcome['mode'] = 'dry-run'): string[] {
  const show = (name: string): string => shorten(name, 60);
  const ignored = namesWith(report, 'ignored').map((name) => (mode === 'write' ? HIDDEN : name));
  const notes = [
    ['Declared but unused', unusedList(report.unused, MOST_NAMES, show)],
    [
      "Left alone as other programs' names",
      nameList(ignored, MOST_NAMES, (name) => show(`$${name}`)),
    ],
  ];
  return notes.filter(([, list]) => list !== '').map(([label, list]) => `${label}: ${list}`);
}

/** The first problems of each level, errors last, and a count of any others: `3 more errors`. */
export function problemsToLog(
  report: Report,
  mostPerLevel: number,
): { shown: (Problem | Notice)[]; leftOut: string | undefined }[] {
  return ['notice', 'warning', 'error'].map((level) => {
    const problems = [...report.problems, ...report.notices].filter(
      (problem) => problem.level === level,
    );
    const more = problems.length - mostPerLevel;
    return {
      shown: problems.slice(0, mostPerLevel),
      leftOut: more > 0 ? plural(more, `more ${level}`) : undefined,
    };
  });
}
