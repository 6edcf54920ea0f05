import { HIDDEN } from '../../diagnostics/argument-types.js';
import type { Settings } from '../../options/settings.js';
import type { Run } from '../../pipeline/run.js';
import { isUpperCase, looseForm } from '../../template/names.js';
import { isStandardName } from '../../template/own-names.js';
import { type Binding, canBeSecret, seemsSecret } from '../../template/scope.js';
import { RUNNER_NAMES } from '../runner-names.js';
import type { Usage } from './usage.js';

/** A name that the step fills. */
export interface OwnName {
  name: string;
  isSecret: boolean;
  /** Why it is taken for a secret, where the dry run does not declare it. */
  guess?: 'name' | 'place' | undefined;
  /** What passes its value: a key of the step, or a line of the user's. Undefined for a file or the runner. */
  passedIn: 'env' | 'variables' | 'own-env' | undefined;
  /** An empty value would replace its default. */
  takesEmpty?: boolean | undefined;
}

/** Why the step leaves a name as it is. A doubtful one is in no list, so that the step fails. */
type Reason = 'excluded' | 'blocked' | 'script' | 'doubtful';

export interface Names {
  own: OwnName[];
  left: Record<Reason, string[]>;
  /** How many names may be parts of values. */
  hidden: number;
}

/** A machine sets these, and outside a script they are as often a template's own. */
const SHARED_WITH_MACHINE = /^(?:USER|HOSTNAME|LANG)$/;

function reasonToLeave(binding: Binding, settings: Settings, usage: Usage): Reason | undefined {
  const { lists, onUnlisted } = settings;
  const { name, access, source, secret } = binding;
  const isGiven = source !== null && source !== 'env';
  if (binding.excluded || (access === 'unlisted' && onUnlisted === 'keep')) return 'excluded';
  if (access === 'blocked' || (name.startsWith('ACTIONS_') && !isGiven)) return 'blocked';
  if (isGiven || RUNNER_NAMES.has(name) || lists.allow.mentions(name)) return undefined;
  if (secret && lists.secrets.mentions(name)) return undefined;
  if (isStandardName(name))
    return SHARED_WITH_MACHINE.test(name) && usage.owners.inData.has(name) ? undefined : 'script';
  const owner = usage.owners.of(name);
  if (owner === 'script') return 'script';
  // No check would stop the step at a lower-case `$name`.
  return owner === 'step' || (source !== null && !isUpperCase(name)) ? undefined : 'doubtful';
}

function passedIn({ name, source, spelledOut }: Binding): OwnName['passedIn'] {
  if (source === 'variables') return 'variables';
  if ((source ?? 'env') !== 'env' || RUNNER_NAMES.has(name)) return undefined;
  return source === null || (isStandardName(name) && !spelledOut) ? 'env' : 'own-env';
}

function ownName(binding: Binding, { matchNames }: Settings, usage: Usage): OwnName {
  const isLoose = matchNames === 'loose' && binding.source === null && !binding.spelledOut;
  const name = isLoose ? looseForm(binding.name) : binding.name;
  const own = { name, passedIn: passedIn(binding) };
  if (binding.secret || binding.masked) return { ...own, isSecret: true };
  if (seemsSecret(binding)) return { ...own, isSecret: true, guess: 'name' };
  if (usage.inSecret.has(binding.name) && canBeSecret(binding) && !RUNNER_NAMES.has(name))
    return { ...own, isSecret: true, guess: 'place' };
  return { ...own, isSecret: false, takesEmpty: usage.takesEmpty.has(binding.name) };
}

/** Only the report's names are used, so none shows that the report hides. */
export function sortNames({ report, variables }: Run, settings: Settings, usage: Usage): Names {
  const used = report.variables
    .filter(({ status }) => status !== 'ignored')
    .map(({ name }) => name);
  const unusedSecrets = report.unused.filter((name) => variables.lookup(name).secret);
  const own = new Map<string, OwnName>();
  const left: Names['left'] = { excluded: [], blocked: [], script: [], doubtful: [] };
  for (const name of [...used, ...unusedSecrets].filter((name) => name !== HIDDEN)) {
    const reason = reasonToLeave(variables.lookup(name), settings, usage);
    const found = ownName(variables.lookup(name), settings, usage);
    if (reason) left[reason].push(name);
    else own.set(found.name, found);
  }
  return { own: [...own.values()], left, hidden: used.filter((name) => name === HIDDEN).length };
}
