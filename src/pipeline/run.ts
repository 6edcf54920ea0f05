import type { Problem } from '../base/problem.js';
import { statIfThere } from '../files/faults.js';
import type { FilledFiles } from '../files/filled.js';
import { Links } from '../files/links.js';
import { Paths } from '../files/paths.js';
import { Selection } from '../files/selection.js';
import type { Settings } from '../options/settings.js';
import type { Outcome } from '../report/report.js';
import { Tally } from '../report/tally.js';
import type { Variables } from '../variables/variables.js';
import { Batch, type BatchHost } from './batch.js';
import { Concealment } from './secrecy/conceal.js';
import { EarlierSteps } from './secrecy/earlier-steps.js';
import { SecretForms } from './secrecy/forms.js';
import { straySecrets } from './secrecy/stray-secrets.js';
import { type VariablesHost, readVariables } from './sources.js';
import { namesIn } from './template-file.js';
import { Writer, type WriterHost } from './writer.js';

/** What an entry brings to a run, besides the options. */
export interface Host extends BatchHost, VariablesHost, WriterHost {
  /** The base of `working-directory`. */
  directory: string;
  warnings?: Problem[];
  /** The record that the steps of a job share. */
  filledFiles?: FilledFiles | undefined;
}

/** Its report is cleared of all that may be a value. */
export interface Run extends Outcome {
  /** The outcome before it was cleared, to find files by. No view may show it. */
  uncleared: Outcome;
  /** Names in `uncleared` that may be parts of values. */
  hiddenNames: ReadonlySet<string>;
  /** Every text that is masked. */
  secretForms: ReadonlySet<string>;
  /** Clears a path as those of the report are. */
  clearPath: (path: string) => string;
  /** Whether an earlier step has filled the template of this name. */
  wasFilled: (file: string) => boolean;
  /** The names that another version of a template references. `paths` are its output and its own. */
  namesIn: (bytes: Buffer, paths: string[]) => string[];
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
  const isReference = (name: string): boolean =>
    settings.recursive && variables.lookup(name).value !== undefined;
  const forms = new SecretForms(isReference, host.onSecret);
  for (const value of variables.secretValues()) forms.add(value);
  for (const problem of problems) tally.addProblem(problem);

  const selection = new Selection(settings.input, paths);
  const started = !tally.failed;
  const batch = new Batch(settings, variables, tally, { ...host, onSecret: forms.add });
  const { filledFiles } = host;
  const earlier = filledFiles && new EarlierSteps(filledFiles, paths, links, settings);
  const results = started ? batch.results(selection, paths, links) : [];
  const signal = await new Writer(settings, tally, host).write(earlier?.watch(results) ?? results);
  const uncleared = tally.finish(started ? variables.declaredNames() : []);

  const strays = straySecrets(forms.lines, uncleared.report, settings, paths);
  const concealment = new Concealment(uncleared, variables, forms, strays, earlier);
  const { hiddenNames } = concealment;
  const outcome = concealment.result();
  if (outcome.mode === 'write' && (!outcome.failed || outcome.leftChanges)) {
    const names = outcome.report.variables.map(({ name }) => name);
    earlier?.handOn(names, (text) => hiddenNames.has(text) || strays.clear(text) !== text);
  }
  return {
    ...outcome,
    uncleared,
    hiddenNames,
    secretForms: forms.lines,
    clearPath: strays.clear,
    wasFilled: (file) => earlier?.filled(file) === true,
    namesIn: (bytes, names) => namesIn(bytes, names, variables, settings),
    paths,
    selection,
    variables,
    started,
    signal,
  };
}
