import { diagnostic } from '../diagnostics/diagnostic.js';
import { closestName } from '../base/suggest.js';
import type { Check, RunContext } from './shared/check.js';

const PREFIX = 'INPUT_';

const lettersOf = (name: string): string => name.slice(PREFIX.length).replace(/[\W_]/g, '');

/** Two edits would make `command` a `comment`, so only a long name may have two. */
function closestInput(name: string, ownInputs: ReadonlySet<string>): string | undefined {
  const byLetters = new Map(Array.from(ownInputs, (own) => [lettersOf(own), own]));
  const letters = lettersOf(name);
  const mostEdits = letters.length < 4 ? 0 : letters.length < 9 ? 1 : 2;
  const own =
    byLetters.get(letters) ??
    byLetters.get(closestName(letters, byLetters.keys(), mostEdits) ?? '');
  return own?.slice(PREFIX.length).toLowerCase();
}

export function reportMisspeltInputs({ settings, variables, builder }: RunContext): void {
  const { ownInputs } = variables.access;
  if (!ownInputs) return;
  const { allow, secrets, raw } = settings.lists;
  for (const name of variables.environment.keys()) {
    if (!name.startsWith(PREFIX) || ownInputs.has(name) || builder.isUsed(name)) continue;
    if ([allow, secrets, raw].some((list) => list.mentions(name))) continue;
    const suggestion = closestInput(name, ownInputs);
    if (suggestion) builder.add(diagnostic('misspelt-input', { name, suggestion }));
  }
}

/** The runner passes an input that `action.yml` does not have, such as `dry_run`, like any other. */
export const check: Check = (run) => ({ onRunEnd: () => reportMisspeltInputs(run) });
