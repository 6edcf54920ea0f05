import type { Problem } from '../base/problem.js';
import { statIfThere } from '../files/faults.js';
import { Links } from '../files/links.js';
import { Paths } from '../files/paths.js';
import { Selection } from '../files/selection.js';
import type { Settings } from '../options/settings.js';
import type { Outcome } from '../report/report.js';
import { Tally } from '../report/tally.js';
import type { Variables } from '../variables/variables.js';
import { Batch, type BatchHost } from './batch.js';
import { type VariablesHost, readVariables } from './sources.js';
import { Writer, type WriterHost } from './writer.js';

/** What an entry brings to a run, besides the options. */
export interface Host extends BatchHost, VariablesHost, WriterHost {
  /** The base of `working-directory`. */
  directory: string;
  warnings?: Problem[];
}

export interface Run extends Outcome {
  paths: Paths;
  selection: Selection;
  variables: Variables;
  /** False where the options or the variables were too broken to read any template. */
  started: boolean;
  /** The signal that stopped the run. */
  signal: NodeJS.Signals | undefined;
}

/** From settings to a report. Problems are in the report; only a fault is thrown. */
export async function run(settings: Settings, host: Host): Promise<Run> {
  const tally = new Tally(settings);
  const paths = new Paths(new Paths(host.directory).resolve(settings.workingDirectory));
  for (const problem of [...settings.problems, ...(host.warnings ?? [])]) tally.addProblem(problem);
  const hasRoot = statIfThere(paths.root)?.isDirectory() === true;
  if (!hasRoot) {
    const message = `working-directory "${settings.workingDirectory}" is not a folder.`;
    tally.addProblem({ level: 'error', message });
  }
  const links = new Links(hasRoot ? paths : new Paths(host.directory));

  // The sources are read even after a problem, so that their secrets are still masked.
  const { variables, problems } = readVariables(settings, host, { paths, links, hasRoot });
  if (host.onSecret) for (const value of variables.secretValues()) host.onSecret(value);
  for (const problem of problems) tally.addProblem(problem);

  const selection = new Selection(settings.input, paths);
  const started = !tally.failed;
  const batch = new Batch(settings, variables, tally, host);
  const results = started ? batch.results(selection, paths, links) : [];
  const signal = await new Writer(settings, tally, host).write(results);
  const outcome = tally.finish(started ? variables.declaredNames() : []);
  return { ...outcome, paths, selection, variables, started, signal };
}
