import type { Paths } from '../../files/paths.js';
import type { Settings } from '../../options/settings.js';
import { HiddenTexts, PIECE } from '../../report/hidden-texts.js';
import type { FileReport } from '../../report/report.js';

const PLAIN_WORDS = /^[a-z]+(?:[-_./][a-z]+)*$/;

/** Finds the secrets that stand where none belongs: in an option, or in a file's name. */
export function misplacedSecrets(
  forms: ReadonlySet<string>,
  files: readonly FileReport[],
  settings: Settings,
  paths: Paths,
): HiddenTexts {
  const hidden = new HiddenTexts();
  if (forms.size === 0) return hidden;
  const options = settings.optionsText;
  const templates = files.map(({ input }) => input).join('\n');
  const places = `${templates}\n${files.map(({ output }) => output).join('\n')}`;
  for (const form of forms) {
    if (form.length < PIECE) continue;
    // A user called `postgres` does not make `postgres.yaml` a secret, nor does `HOME` the workspace.
    if (PLAIN_WORDS.test(form) && templates.includes(form)) continue;
    if (paths.contains(paths.slashed(form), paths.root)) continue;
    if (places.includes(form)) hidden.addWhole(form);
    if (!options.includes(form)) continue;
    hidden.addPieces(form);
    // In a pattern, each star gives way to a file's name, and only what is between them stays.
    for (const part of form.includes('*') ? form.split('*') : []) {
      if (part.length >= PIECE / 2) hidden.addWhole(part);
    }
  }
  return hidden;
}
