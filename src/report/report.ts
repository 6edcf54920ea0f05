import type { Problem } from '../base/problem.js';
import type { FamilyName } from '../formats/names.js';

export interface FileReport {
  input: string;
  output: string;
  format: FamilyName | 'none';
  status: 'written' | 'unchanged' | 'skipped' | 'planned';
}

export interface Location {
  file: string;
  line: number;
  column: number;
}

export interface VariableReport {
  name: string;
  status: 'set' | 'empty' | 'optional' | 'missing' | 'unlisted' | 'blocked' | 'ignored';
  /** `env`, `variables`, an env file's path, or null. */
  source: string | null;
  secret: boolean;
  /** Some reference has no default. */
  required: boolean;
  /** Its first default, as the template spells it. Never that of a secret. */
  default?: string;
  /** The first 100. */
  locations: Location[];
}

/** What a run read, wrote and found. It holds no value. */
export interface Report {
  version: 1;
  files: FileReport[];
  variables: VariableReport[];
  /** Names spelt out in `allow` or `secrets` that no template uses. */
  unused: string[];
  problems: Problem[];
}

/** A report, and the facts beside it that its views show. */
export interface Outcome {
  report: Report;
  mode: 'write' | 'dry-run' | 'check';
  failed: boolean;
  /** A failed run could not put a file back. */
  leftChanges: boolean;
  replacements: number;
  /** The names that each template references, past the limit on `locations` too. */
  namesByFile: ReadonlyMap<string, readonly string[]>;
}

export function namesWith(report: Report, ...statuses: VariableReport['status'][]): string[] {
  return report.variables.filter(({ status }) => statuses.includes(status)).map(({ name }) => name);
}

/** With `##[` broken up, as the runner would take it for a command anywhere in a log line. */
export function reportAsJson(report: Report): string {
  // Nobody reads a report this long by eye, and indentation would double it.
  const indent = report.variables.length + report.files.length > 10_000 ? 0 : 2;
  return `${JSON.stringify(report, null, indent).replaceAll('##[', '#\\u0023[')}\n`;
}
