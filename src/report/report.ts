import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Level } from '../diagnostics/entry.js';
import type { Paste } from '../diagnostics/paste.js';
import type { Notice, Problem } from '../diagnostics/problem.js';
import type { FileReport, Report, VariableReport } from './schema.js';

export type { FileReport, Location, Report, VariableReport } from './schema.js';

export type Mode = 'write' | 'dry-run' | 'check';

interface RunFacts {
  mode: Mode;
  failed: boolean;
  /** A failed run could not put a file back. */
  leftChanges: boolean;
  replacements: number;
  /** The names that each template references, past the limit on `locations` too. */
  namesByFile: ReadonlyMap<string, readonly string[]>;
}

/** A report, and the facts beside it that its views show. */
export interface Outcome extends RunFacts {
  report: Report;
  /** The report's problems and notices, with one message for those about lists that have the same remedy. */
  messages: (Problem | Notice)[];
  /** The lines to paste, where they are too long for a message. */
  longLines: string[];
  /** Under `images`, the places of those that change, such as `k8s/app.yaml:12`. */
  changedImages?: string[] | undefined;
}

/** A diagnostic, and the level that `strict` or a dry run has given it. */
export interface Reported {
  diagnostic: Diagnostic;
  level: Level;
}

/** All that a run found. It may hold values, so a view gets it only through `redact`. */
export interface UnredactedOutcome extends RunFacts {
  files: FileReport[];
  variables: VariableReport[];
  unused: string[];
  diagnostics: Reported[];
  paste: Paste | undefined;
}

export function namesWith(
  report: Pick<Report, 'variables'>,
  ...statuses: VariableReport['status'][]
): string[] {
  return report.variables.filter(({ status }) => statuses.includes(status)).map(({ name }) => name);
}

/** With `##[` broken up, as the runner would take it for a command anywhere in a log line. */
export function reportAsJson(report: Report): string {
  // Nobody reads a report this long by eye, and indentation would double it.
  const indent = report.variables.length + report.files.length > 10_000 ? 0 : 2;
  return `${JSON.stringify(report, null, indent).replaceAll('##[', '#\\u0023[')}\n`;
}
