import type { Paths } from '../../files/paths.js';
import { camelCase } from '../../options/option.js';
import type { Settings } from '../../options/settings.js';
import { OPTIONS } from '../../options/table.js';
import { Blanks, PIECE } from '../../report/blanks.js';
import type { Report } from '../../report/report.js';

const PLAIN_WORDS = /^[a-z]+(?:[-_./][a-z]+)*$/;

/** The text of every option that can show in a report. `variables` is where values belong. */
function optionsText(settings: Settings): string {
  const texts = (value: unknown, depth: number): string[] => {
    if (typeof value === 'string') return [value];
    if (typeof value !== 'object' || value === null || depth === 0) return [];
    const items: unknown[] = value instanceof Map ? [...value] : Object.values(value);
    return items.flatMap((item) => texts(item, depth - 1));
  };
  const given = Object.entries(OPTIONS).filter(
    ([name, { type }]) => name !== 'variables' && type !== 'keyword',
  );
  return given.flatMap(([name]) => texts(Reflect.get(settings, camelCase(name)), 3)).join('\n');
}

/** Finds the secrets that stand where none belongs: in an option, or in a file's name. */
export function straySecrets(
  forms: ReadonlySet<string>,
  report: Report,
  settings: Settings,
  paths: Paths,
): Blanks {
  const blanks = new Blanks();
  if (forms.size === 0) return blanks;
  const options = optionsText(settings);
  const templates = report.files.map(({ input }) => input).join('\n');
  const places = `${templates}\n${report.files.map(({ output }) => output).join('\n')}`;
  for (const form of forms) {
    if (form.length < PIECE) continue;
    // A user called `postgres` does not make `postgres.yaml` a secret, nor does `HOME` the workspace.
    if (PLAIN_WORDS.test(form) && templates.includes(form)) continue;
    if (paths.contains(paths.slashed(form), paths.root)) continue;
    if (places.includes(form)) blanks.addWhole(form);
    if (!options.includes(form)) continue;
    blanks.addPieces(form);
    // In a pattern, each star gives way to a file's name, and only what is between them stays.
    for (const part of form.includes('*') ? form.split('*') : []) {
      if (part.length >= PIECE / 2) blanks.addWhole(part);
    }
  }
  return blanks;
}
