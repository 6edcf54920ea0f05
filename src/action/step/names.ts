import { HIDDEN } from '../../diagnostics/argument-types.js';
import type { Settings } from '../../options/settings.js';
import type { Run } from '../../pipeline/run.js';
import type { VariableReport } from '../../report/report.js';
import { isUpperCase, looseForm } from '../../template/names.js';
import type { Binding } from '../../template/scope.js';
import { RUNNER_NAMES } from '../runner-names.js';
import { looksSecret } from '../../base/looks-secret.js';
import type { Usage } from './usage.js';

/** A name that the step fills. */
export interface OwnName {
  name: string;
  isSecret: boolean;
  /** Why it is taken for a secret, where the dry run does not declare it. */
  guess?: 'name' | 'place' | undefined;
  /** The key of the step that passes its value. Undefined where a file or the runner has it. */
  passedIn: 'env' | 'variables' | undefined;
  /** An empty value would replace its default. */
  takesEmpty?: boolean | undefined;
}

/** A name that the step leaves as it is. */
export interface OtherName {
  name: string;
  reason: 'excluded' | 'blocked' | 'guess';
}

export interface Names {
  own: OwnName[];
  others: OtherName[];
  /** How many names may be parts of values. */
  hidden: number;
}

const isFromRunner = ({ name, isSystemName, source }: Binding): boolean =>
  (RUNNER_NAMES.has(name) && (source ?? 'env') === 'env') || (isSystemName && source === 'env');

function passedIn(binding: Binding): OwnName['passedIn'] {
  if (binding.source === 'variables') return 'variables';
  return (binding.source ?? 'env') === 'env' && !isFromRunner(binding) ? 'env' : undefined;
}

/** A file's value stays, and as a secret it could not be empty, too short to mask or untrimmed. */
const fileAllowsSecret = ({ value = '' }: Binding): boolean =>
  value.trim().length >= 4 && !/^[^\r\n]+\r?\n$/.test(value);

/** Sorts the names of a dry run into those that the step fills and those that it leaves. */
class NameSorter {
  constructor(
    private readonly settings: Settings,
    private readonly usage: Usage,
    private readonly isRestricted: boolean,
  ) {}

  /** A wrong `!NAME` ships a placeholder, while a wrong name in `allow` only fails the step. */
  reasonToLeave(binding: Binding): OtherName['reason'] | undefined {
    const { name, access, source } = binding;
    if (binding.excluded) return 'excluded';
    if (access === 'blocked' || (name.startsWith('ACTIONS_') && (source ?? 'env') === 'env'))
      return 'blocked';
    if (access === 'unlisted' && this.settings.onUnlisted === 'keep') return 'excluded';
    const isGiven = source !== null && source !== 'env';
    if (binding.spelledOut || isGiven || RUNNER_NAMES.has(name)) return undefined;
    if (binding.isSystemName) return 'guess';
    const { names, usesDelimiters, usesUpperCase } = this.usage;
    const owners = names.get(name)?.owners;
    const isSet = source !== null;
    if (!owners || (binding.listed && (isSet || binding.secret))) return undefined;
    if (owners.has('step') || (owners.has('lower') && !usesUpperCase))
      return this.isRestricted && !binding.listed && !isSet && !isUpperCase(name)
        ? 'guess'
        : undefined;
    if (owners.has('script')) return isSet && !isUpperCase(name) ? undefined : 'guess';
    return !isSet && (usesDelimiters || owners.has('lower')) ? 'guess' : undefined;
  }

  ownName(binding: Binding): OwnName {
    const { inSecret, takesEmpty } = this.usage.names.get(binding.name) ?? {};
    const isLoose = this.settings.matchNames === 'loose' && binding.source === null;
    const name = isLoose && !binding.spelledOut ? looseForm(binding.name) : binding.name;
    const own = { name, passedIn: passedIn(binding) };
    if (binding.secret || binding.masked) return { ...own, isSecret: true };
    const mayBeSecret = own.passedIn ? true : !isFromRunner(binding) && fileAllowsSecret(binding);
    if (mayBeSecret && looksSecret(name)) return { ...own, isSecret: true, guess: 'name' };
    if (mayBeSecret && inSecret) return { ...own, isSecret: true, guess: 'place' };
    return { ...own, isSecret: false, takesEmpty };
  }
}

const isReferenced = ({ status }: VariableReport): boolean => status !== 'ignored';

/** Only the report's names are used, so none shows that the report hides. */
export function sortNames({ report, variables }: Run, settings: Settings, usage: Usage): Names {
  const sorter = new NameSorter(settings, usage, variables.restricted);
  const all = report.variables.filter(isReferenced).map(({ name }) => name);
  const shown = all.filter((name) => name !== HIDDEN);
  const unusedSecrets = report.unused.filter(
    (name) => name !== HIDDEN && variables.lookup(name).secret,
  );
  const own = new Map<string, OwnName>();
  const others: OtherName[] = [];
  for (const name of [...shown, ...unusedSecrets]) {
    const binding = variables.lookup(name);
    const reason = sorter.reasonToLeave(binding);
    if (reason) others.push({ name, reason });
    else {
      const found = sorter.ownName(binding);
      own.set(found.name, found);
    }
  }
  return { own: [...own.values()], others, hidden: all.length - shown.length };
}
