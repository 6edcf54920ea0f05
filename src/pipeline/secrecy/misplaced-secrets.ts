import type { Paths } from '../../files/paths.js';
import type { Settings } from '../../options/settings.js';
import { HiddenTexts, PIECE } from '../../report/hidden-texts.js';
import type { UnredactedOutcome } from '../../report/report.js';

const PLAIN_WORDS = /^[a-z]+(?:[-_./][a-z]+)*$/;

function stringsIn(data: unknown): string[] {
  if (typeof data === 'string') return [data];
  return typeof data === 'object' && data !== null ? Object.values(data).flatMap(stringsIn) : [];
}

/** Every text that a message may show, such as the path in a hint. */
export const textsInMessages = ({ diagnostics }: UnredactedOutcome): Set<string> =>
  new Set(diagnostics.flatMap(({ diagnostic: { file, args } }) => stringsIn([file, args])));

/** Finds the secrets that stand where none belongs: in an option, a file's name or a message. */
export function misplacedSecrets(
  forms: ReadonlySet<string>,
  outcome: UnredactedOutcome,
  settings: Settings,
  paths: Paths,
): HiddenTexts {
  const hidden = new HiddenTexts();
  if (forms.size === 0) return hidden;
  const options = settings.optionsText;
  const templates = outcome.files.map(({ input }) => input).join('\n');
  const outputs = outcome.files.map(({ output }) => output);
  const places = [templates, ...outputs, ...textsInMessages(outcome)].join('\n');
  for (const form of forms) {
    if (form.length < PIECE) continue;
    // A user called `postgres` does not make `postgres.yaml` a secret, nor does `HOME` the workspace.
    if (PLAIN_WORDS.test(form) && templates.includes(form)) continue;
    if (paths.contains(paths.slashed(form), paths.root)) continue;
    if (places.includes(form)) hidden.addWhole(form);
    if (!options.includes(form)) continue;
    hidden.addPieces(form);
    // In a pattern, a file's name replaces each star, and only what is between the stars stays.
    for (const part of form.includes('*') ? form.split('*') : []) {
      if (part.length >= PIECE / 2) hidden.addWhole(part);
    }
  }
  return hidden;
}
