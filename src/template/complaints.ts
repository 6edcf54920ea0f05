import { FILTERS } from './filters.js';
import type { Findings } from './findings.js';
import { isUpperCase } from './names.js';
import type { Problem } from '../base/problem.js';
import { shorten } from '../base/text.js';
import type { Binding, Rules, Scope } from './scope.js';

const MACHINE_NAMES = new Set('HOME PATH PWD USER SHELL HOSTNAME LANG TERM TMPDIR'.split(' '));

/** Applies the `on-*` policies, and words what is wrong with a reference and what to do. */
export class Complaints {
  constructor(
    private readonly findings: Findings,
    private readonly scope: Scope,
    private readonly rules: Rules,
  ) {}

  missing(binding: Binding, at: number): void {
    const { onMissing } = this.rules;
    if (onMissing !== 'error' && onMissing !== 'warn') return;
    const { name } = binding;
    this.add(onMissing === 'error' ? 'error' : 'warning', 'missing', name, at, () => {
      const remedy = `Set it, or give it a default: \${${name}:-${binding.secret ? '' : 'value'}}.`;
      const foreign =
        isUpperCase(name) || binding.spelledOut
          ? ''
          : ' If it belongs to another program, list only your own names in allow.';
      return `${this.absence(binding)} ${remedy}${foreign}${this.didYouMean(name)}`;
    });
  }

  /** The name is a piece of a secret's value, so the message names the secret instead. */
  missingInSecret(secret: string, at: number, onMissing = this.rules.onMissing): void {
    if (onMissing !== 'error' && onMissing !== 'warn') return;
    const message = `The value of ${secret} refers to a name that is not set. Set that name, or turn recursive off.`;
    this.add(onMissing === 'error' ? 'error' : 'warning', 'inside', secret, at, () => message);
  }

  /** For `?` and `:?`. */
  demanded(binding: Binding, at: number, authorsMessage: string): void {
    this.add('error', 'demanded', binding.name, at, () => {
      const absence = this.absence(binding);
      const text = authorsMessage
        ? `${absence.slice(0, -1)}: ${shorten(authorsMessage, 1000)}`
        : `${absence} The template requires it.`;
      return text + this.didYouMean(binding.name);
    });
  }

  empty({ name }: Binding, at: number): void {
    if (this.rules.onEmpty === 'allow') return;
    const message = `${name} is empty, and on-empty is error. Set it, or give it a default: \${${name}:-}.`;
    this.add('error', 'empty', name, at, () => message);
  }

  unlisted({ name, value }: Binding, at: number): void {
    const policy = this.rules.onUnlisted;
    const forgotten = value !== undefined && isUpperCase(name) && !MACHINE_NAMES.has(name);
    if (policy === 'keep' || (policy === 'auto' && !forgotten)) return;
    this.add(policy === 'error' ? 'error' : 'warning', 'unlisted', name, at, () =>
      policy === 'error'
        ? `${name} is not listed in allow or secrets. List it, or remove the reference.`
        : `${name} is not listed in allow or secrets, so its reference is kept. List it to have it filled.`,
    );
  }

  blocked({ name }: Binding, at: number): void {
    const message = `${name} is blocked, as it may hold a credential of the runner. Pass what you need under another name.`;
    this.add('error', 'blocked', name, at, () => message);
  }

  filledFromMachine({ name, source }: Binding, at: number): void {
    if (!this.rules.warnOfMachineNames || this.scope.restricted) return;
    if (source !== 'env' || !MACHINE_NAMES.has(name)) return;
    const message = `${name} is filled with the runner's own value. If it belongs to a script, write $\${${name}}, or list your names in allow.`;
    this.add('warning', 'machine', name, at, () => message);
  }

  unclosed(name: string, at: number): void {
    const message = (): string => `\${${name} is unclosed. Add its closing brace on the same line.`;
    this.add('error', 'unclosed', name, at, message);
  }

  springDefault(name: string, at: number, digits: string): void {
    const message = `\${${name}:${digits}} is left as text: it is a default in Spring and a substring in bash. Write \${${name}:-${digits}} for a default, or \${${name}: ${digits}} for a substring.`;
    this.add('warning', 'spring', name, at, () => message);
  }

  unknownFilter(name: string, at: number, filter: string | undefined): void {
    const named = filter === undefined ? '' : ` "${shorten(filter, 40)}"`;
    const message = `${name} has an unknown filter${named}. The filters are ${[...FILTERS.keys()].join(', ')}.`;
    this.add('error', 'filter', name, at, () => message);
  }

  badOperation(name: string, at: number, reason: string): void {
    this.add('error', 'operator', name, at, () => `${name} cannot be cut: ${reason}.`);
  }

  cycle(chain: string[], at: number): void {
    const message = `Values refer to each other in a cycle: ${chain.join(' -> ')}. Break it, or turn recursive off.`;
    this.add('error', 'cycle', chain[0] ?? '', at, () => message);
  }

  private absence({ name, value, secret }: Binding): string {
    if (value === undefined) return `${shorten(name, 200)} is not set.`;
    return secret
      ? `${name} is an empty secret, which counts as missing: GitHub turns a misspelt or withheld secret into an empty string.`
      : `${name} is empty.`;
  }

  private didYouMean(name: string): string {
    const close = this.scope.suggest(name);
    return close === undefined ? '' : ` Did you mean ${close}?`;
  }

  private add(
    level: Problem['level'],
    kind: string,
    name: string,
    at: number,
    message: () => string,
  ): void {
    this.findings.add({ level, key: `${kind} ${name}`, at, message });
  }
}
