import { reportMisspeltInputs } from '../checks/misspelt-input.js';
import { type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { statIfThere } from '../files/errors.js';
import type { FilledFiles } from '../files/filled.js';
import { Links } from '../files/links.js';
import { isEmptyFolder } from '../files/no-match.js';
import { Paths } from '../files/paths.js';
import { Selection } from '../files/selection.js';
import type { Settings } from '../options/settings.js';
import { ReportBuilder } from '../report/builder.js';
import { redact } from '../report/redact.js';
import type { Outcome, UnredactedOutcome } from '../report/report.js';
import type { Variables } from '../variables/variables.js';
import { Batch, type BatchHost } from './batch.js';
import { EarlierSteps } from './secrecy/earlier-steps.js';
import { SecretForms } from './secrecy/forms.js';
import { maskRegistrar } from './secrecy/masks.js';
import { misplacedSecrets } from './secrecy/misplaced-secrets.js';
import { RunRedactor } from './secrecy/redactor.js';
import { templateIsPath } from './template-is-path.js';
import { type VariablesHost, readVariables } from './sources.js';
import { namesIn } from './template-file.js';
import { Writer, type WriterHost } from './writer.js';

/** What an entry brings to a run, besides the options. */
export interface Host extends BatchHost, VariablesHost, WriterHost {
  /** The base of `working-directory`. */
  directory: string;
  /** What the entry has found before the run. */
  diagnostics?: Diagnostic[];
  /** The record that the steps of a job share. */
  filledFiles?: FilledFiles | undefined;
}

/** Its report shows nothing that may be a value. */
export interface Run extends Outcome {
  /** To find files by, and for a view that needs a stricter redactor. No view may show it as it is. */
  unredacted: UnredactedOutcome;
  redactor: RunRedactor;
  /** Every text that is masked. */
  secretForms: ReadonlySet<string>;
  /** Whether an earlier step has filled the template of this name. */
  wasFilled: (file: string) => boolean;
  /** The names that another version of a template references. `paths` are its output and its own. */
  namesIn: (bytes: Buffer, paths: string[]) => string[];
  paths: Paths;
  selection: Selection;
  variables: Variables;
  /** False where the options or the variables were too broken to read any template. */
  started: boolean;
  /** Where `images` changes an image, such as `k8s/app.yaml:12`. Undefined without `images`. */
  changedImages: string[] | undefined;
  /** The signal that stopped the run. */
  signal: NodeJS.Signals | undefined;
}

/** From settings to a report. Problems are in the report; only a bug throws. */
export async function run(settings: Settings, host: Host): Promise<Run> {
  const builder = new ReportBuilder(settings);
  const paths = new Paths(new Paths(host.directory).resolve(settings.workingDirectory));
  for (const found of [...settings.diagnostics, ...(host.diagnostics ?? [])]) builder.add(found);
  const hasRoot = statIfThere(paths.root)?.isDirectory() === true;
  if (!hasRoot) {
    const isEmpty = isEmptyFolder(host.directory);
    builder.add(diagnostic('no-working-directory', { path: settings.workingDirectory, isEmpty }));
  }
  const links = new Links(hasRoot ? paths : new Paths(host.directory));

  // The sources are read even after a problem, so that their secrets are still masked.
  const { variables, diagnostics } = readVariables(settings, host, { paths, links, hasRoot });
  const isReference = (name: string): boolean =>
    settings.recursive && variables.lookup(name).value !== undefined;
  const forms = new SecretForms(isReference);
  for (const { value, isDeclared } of variables.secretValues()) forms.add(value, isDeclared);
  for (const found of diagnostics) builder.add(found);

  const started = !builder.failed;
  const { filledFiles } = host;
  const earlier = filledFiles && new EarlierSteps(filledFiles, paths, links, settings);
  const registerMasks = host.onSecret && maskRegistrar(forms, variables, host.onSecret);
  const onSecret = (form: string): void => forms.add(form, settings.lists.secrets.isGiven);
  const batch = new Batch(settings, variables, builder, { ...host, onSecret });
  let selection: Selection;
  let signal: NodeJS.Signals | undefined;
  try {
    selection = new Selection(settings.input, paths);
    if (!started) reportMisspeltInputs({ settings, variables, builder });
    if (templateIsPath(settings, variables, paths))
      builder.addForTemplate(diagnostic('template-is-path', {}));
    const results = started ? batch.results(selection, paths, links) : [];
    const writer = new Writer(settings, builder, host);
    signal = await writer.write(earlier?.watch(results) ?? results, registerMasks);
  } finally {
    // The writer has done this already, unless a bug came before it.
    registerMasks?.();
  }
  const unredacted = builder.finish(started ? variables.declaredNames() : []);

  const misplaced = misplacedSecrets(forms.declaredLines, unredacted, settings, paths);
  const redactor = new RunRedactor(unredacted, variables, forms, misplaced, earlier);
  const outcome = redact(unredacted, redactor);
  if (outcome.mode === 'write' && (!outcome.failed || outcome.leftChanges)) {
    const names = outcome.report.variables.map(({ name }) => name);
    earlier?.save(names, redactor.hiddenNames, forms, misplaced);
  }
  return {
    ...outcome,
    unredacted,
    redactor,
    secretForms: forms.lines,
    wasFilled: (file) => earlier?.filled(file) === true,
    namesIn: (bytes, names) => namesIn(bytes, names, variables, settings),
    paths,
    selection,
    variables,
    started,
    changedImages: batch.changedImages?.map(
      ({ file = '', line }) => `${redactor.path(file)}:${line}`,
    ),
    signal,
  };
}
