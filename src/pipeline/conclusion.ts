import type { Settings } from '../options/settings.js';
import type { Tally } from '../report/tally.js';
import { ENV_TAG } from '../template/tags.js';
import { noName } from '../variables/name-list.js';
import type { Variables } from '../variables/variables.js';

/** A step that fills nothing has most likely the wrong `syntax`. */
function warnOfNoReference(tally: Tally, settings: Settings): void {
  const { lists, variables, valueFiles, envFiles, set, onUnlisted } = settings;
  const { bareFile } = tally;
  if (!bareFile || tally.holdsReference || set || onUnlisted === 'keep') return;
  const { place, clue } = bareFile;
  const declares =
    lists.allow.isGiven ||
    lists.secrets.isGiven ||
    variables.length + valueFiles.length + envFiles.length > 0;
  if (clue ? lists['no-warn'].has(clue.name) || tally.hasWarnedOf(clue.name) : !declares) return;
  const fact = clue
    ? `No file holds a reference, but ${clue.name} looks like a placeholder. ${clue.advice}`
    : 'No file holds a reference, though this step has names to fill. Check input and syntax';
  const message = `${fact}. If there is nothing to fill, set on-unlisted: keep.`;
  tally.addTemplateProblem({ level: 'warning', message, ...place });
}

/** What can be said only once every template has been read. */
export function concludeRun(tally: Tally, settings: Settings, variables: Variables): void {
  tally.settle();
  warnOfNoReference(tally, settings);
  // `hunter-2` is a name only if something sets it or refers to it, or other delimiters could.
  if (settings.syntax.words || settings.syntax.tags.some((tag) => tag !== ENV_TAG)) return;
  for (const [name, entry] of settings.lists.secrets.punctuated) {
    if (variables.isSet(name) || tally.isUsed(name)) continue;
    tally.withhold(name);
    tally.addProblem({ level: 'error', message: `${settings.label('secrets')} ${noName(entry)}.` });
  }
}
