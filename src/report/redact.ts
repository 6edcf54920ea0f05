import { type Redactor, SHOW_ALL } from '../diagnostics/argument-types.js';
import type { Notice, Problem } from '../diagnostics/problem.js';
import { messagesOf } from './messages.js';
import type { Outcome, Report, UnredactedOutcome, VariableReport } from './report.js';

/** Decides what one view may show of a report. */
export interface ReportRedactor extends Redactor {
  /** Whether a variable's default may be shown. */
  showsDefault(variable: VariableReport): boolean;
}

export const SHOW_WHOLE_REPORT: ReportRedactor = { ...SHOW_ALL, showsDefault: () => true };

function redactVariable(variable: VariableReport, redactor: ReportRedactor): VariableReport {
  const { name, source, locations } = variable;
  const isFile = source !== null && source !== 'env' && source !== 'variables';
  const result: VariableReport = {
    ...variable,
    name: redactor.name(name),
    source: isFile ? redactor.path(source) : source,
    locations: locations.map((place) => ({ ...place, file: redactor.path(place.file) })),
  };
  if (result.default !== undefined && !redactor.showsDefault(variable)) delete result.default;
  return result;
}

/** The only way from what a run found to a report: every text of the user's passes `redactor`. */
export function redact(found: UnredactedOutcome, redactor: ReportRedactor): Outcome {
  const { files, variables, unused, diagnostics, paste, namesByFile, ...facts } = found;
  const path = (text: string): string => redactor.path(text);
  const name = (text: string): string => redactor.name(text);
  const { all, merged, longLines } = messagesOf(diagnostics, paste, redactor);
  const report: Report = {
    version: 1,
    files: files.map((file) => ({ ...file, input: path(file.input), output: path(file.output) })),
    variables: variables.map((variable) => redactVariable(variable, redactor)),
    unused: unused.map(name),
    problems: all.filter((message): message is Problem => message.level !== 'notice'),
    notices: all.filter((message): message is Notice => message.level === 'notice'),
  };
  const names = Array.from(namesByFile, ([file, used]) => [path(file), used.map(name)] as const);
  return { ...facts, report, messages: merged, longLines, namesByFile: new Map(names) };
}
