import { statIfThere } from '../files/faults.js';
import { Links } from '../files/links.js';
import { Paths } from '../files/paths.js';
import { type Job, Plan } from '../files/plan.js';
import { Selection } from '../files/selection.js';
import type { Outcome } from '../report/report.js';
import { Tally } from '../report/tally.js';
import type { Problem } from '../template/problem.js';
import { type Source, Variables } from '../variables/variables.js';
import { Batch, type BatchHost, STANDARD_STREAM } from './batch.js';
import type { Settings } from './settings.js';
import { type Environment, readSources, recordSource } from './sources.js';

/** What an entry brings to a run, besides the options. */
export interface Host extends BatchHost {
  /** The base of `working-directory`. */
  directory: string;
  environment: Environment;
  /** Values that win over all others. */
  overrides?: Environment;
  /** The environment's names for the action's own inputs. */
  ownInputs?: ReadonlySet<string>;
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
  const tally = new Tally(settings.mode);
  const paths = new Paths(new Paths(host.directory).resolve(settings.workingDirectory));
  for (const problem of [...settings.problems, ...(host.warnings ?? [])]) tally.addProblem(problem);
  const hasRoot = statIfThere(paths.root)?.isDirectory() === true;
  if (!hasRoot) {
    const message = `working-directory "${settings.workingDirectory}" is not a folder.`;
    tally.addProblem({ level: 'error', message });
  }
  const links = new Links(hasRoot ? paths : new Paths(host.directory));

  // The sources are read even after a problem, so that their secrets are still masked.
  const read = await readSources(hasRoot ? settings : { ...settings, envFiles: [] }, paths, links);
  const sources: Source[] = [recordSource(host.environment, true), ...read.sources];
  if (host.overrides) sources.push(recordSource(host.overrides, false));
  const variables = new Variables(sources, settings.lists, host.ownInputs ?? new Set());
  if (host.onSecret) for (const value of variables.secretValues()) host.onSecret(value);
  for (const problem of read.problems) tally.addProblem(problem);

  const selection = new Selection(settings.input, paths);
  const started = !tally.failed;
  let jobs: Job[] = [];
  if (started) {
    const { output, onNoFiles } = settings;
    const plan = new Plan(selection, { output, onNoFiles, inPlace: !host.print }, paths, links);
    if (host.standardInput) plan.addStream(STANDARD_STREAM);
    else plan.addSelection();
    for (const problem of plan.problems) tally.addProblem(problem);
    jobs = plan.jobs;
  }
  const signal = await new Batch(settings, variables, tally, host).render(jobs);
  const outcome = tally.finish(started ? variables.declaredNames() : []);
  return { ...outcome, paths, selection, variables, started, signal };
}
