import type { Problem } from '../base/problem.js';
import type { Outcome, VariableReport } from './report.js';

/** How each kind of a user's text in a report is to be shown. */
export interface Rewriting {
  path: (path: string) => string;
  name: (name: string) => string;
  message: (problem: Problem) => string;
  /** Undefined to leave the default out. */
  default: (text: string, variable: VariableReport) => string | undefined;
}

function rewriteVariable(variable: VariableReport, how: Rewriting): VariableReport {
  const { name, source, locations } = variable;
  const isFile = source !== null && source !== 'env' && source !== 'variables';
  const result: VariableReport = {
    ...variable,
    name: how.name(name),
    source: isFile ? how.path(source) : source,
    locations: locations.map((place) => ({ ...place, file: how.path(place.file) })),
  };
  const text = result.default === undefined ? undefined : how.default(result.default, variable);
  if (text === undefined) delete result.default;
  else result.default = text;
  return result;
}

/** The same outcome, with every text that a user gave passed through `how`. */
export function rewrite(outcome: Outcome, how: Rewriting): Outcome {
  const { report, namesByFile } = outcome;
  const { path, name } = how;
  return {
    ...outcome,
    report: {
      ...report,
      files: report.files.map((file) => ({
        ...file,
        input: path(file.input),
        output: path(file.output),
      })),
      variables: report.variables.map((variable) => rewriteVariable(variable, how)),
      unused: report.unused.map(name),
      problems: report.problems.map((problem) => ({
        ...problem,
        message: how.message(problem),
        ...(problem.file === undefined ? {} : { file: path(problem.file) }),
      })),
    },
    namesByFile: new Map(Array.from(namesByFile, ([file, names]) => [path(file), names.map(name)])),
  };
}
