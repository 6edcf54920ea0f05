import { FILTERS } from './filters.js';
import type { Reading } from './reading.js';
import type { Binding } from './scope.js';
import { BRACED, type Dollars, type Reference, withFilter } from './tokens.js';

/** Warns where a reference is filled, but perhaps not with what its author meant. */
export class Doubts {
  private lostDollar: { name: string; at: number } | undefined;
  private keptDollars = false;

  constructor(private readonly reading: Reading) {}

  /** A variable's own value goes in. */
  value(binding: Binding, reference: Reference, at: number): void {
    const { name, value = '', secret, doubt } = binding;
    if (doubt) this.reading.warn('source', name, at, () => `${name} ${doubt}`, ONCE);
    if (secret) {
      if (value.endsWith('\n')) this.finalLineBreak(name, value, reference, at);
    } else if (binding.fromEnvFile) this.referenceInValue(name, value, at);
    if (!this.reading.scope.restricted && binding.source === 'env') {
      this.scriptsOwn(binding, reference, at);
    }
    if (reference.bare && reference.name !== name) this.looseBareName(name, reference, at);
    if (reference.operation?.operator === '-') this.twoReadings(name, reference, at);
  }

  /** An operator gives its word, or nothing, as its name is not set. */
  unsetChoice({ name }: Binding, at: number): void {
    const { scope, surroundings } = this.reading;
    if (scope.restricted || surroundings.codeAt(at) !== 'script') return;
    const message = `${name} is not set, so the script gets its default now and not when it runs. List your own names in allow, with ${name} only if it is yours.`;
    this.reading.warn('default', name, at, () => message);
  }

  dollars({ before, start }: Dollars, isEscape: boolean): void {
    if (!isEscape) this.keptDollars = true;
    else if (before) this.lostDollar ??= { name: before.name, at: start };
  }

  /** At the end of the template. */
  finish(): void {
    const { scope, surroundings } = this.reading;
    const { lostDollar } = this;
    if (!lostDollar || !this.keptDollars || scope.restricted || !surroundings.doublesDollars)
      return;
    const { name, at } = lostDollar;
    const message = `The $$ before ${name} becomes one dollar, so Compose will fill ${name}, while another $$ in this file stays two. To keep them all, list your own names in allow. To halve them all, add double-dollar to syntax.`;
    this.reading.warn('dollar', name, at, () => message);
  }

  private finalLineBreak(name: string, value: string, reference: Reference, at: number): void {
    if (!/^[^\r\n]+\r?\n$/.test(value)) return;
    const { filters = [] } = reference;
    if (filters.some((filter) => FILTERS.get(filter)?.trims)) return;
    const spelling = withFilter(reference, 'trim', 'first');
    const trim = spelling ? `Write ${spelling}, or store` : 'To trim it, store';
    const message = `${name} ends in a line break, as a secret does that was stored with echo. ${trim} the secret without it. If it belongs there, list ${name} in no-warn.`;
    this.reading.warn('line-break', name, at, () => message, ONCE);
  }

  private referenceInValue(name: string, value: string, at: number): void {
    const { rules, scope } = this.reading;
    if (rules.recursive || !value.includes('${')) return;
    for (const [, inner = ''] of value.matchAll(/(?<!\$)\$\{([A-Za-z_]\w*)[}:-]/g)) {
      if (!scope.isSet(inner)) continue;
      const steps = ['set recursive: true'];
      if (!rules.syntax.dollar) steps.push('add braces to syntax');
      if (scope.lookup(inner).access === 'unlisted') steps.push(`list ${inner} in allow`);
      const message = `The value of ${name} refers to ${inner}, and goes in as it is. To have that filled, ${steps.join(' and ')}. Otherwise list ${name} in no-warn.`;
      return this.reading.warn('nested', name, at, () => message, ONCE);
    }
  }

  /** With no list, the environment fills whatever a script calls by the same name. */
  private scriptsOwn({ name, ofMachine }: Binding, { form }: Reference, at: number): void {
    const { reading } = this;
    const { rules, surroundings } = reading;
    if (!(ofMachine && rules.warnOfMachineNames)) {
      if (form.open[0] !== '$') return;
      if (name !== '_' && surroundings.codeAt(at) !== 'script') return;
      if (!ofMachine && !reading.assigns(name)) return;
    }
    const fact = ofMachine
      ? `${name} is filled with the runner's own value`
      : `${name} is filled from the environment, though the script assigns it`;
    const escape = form === BRACED ? `write $\${${name}}, or ` : '';
    const message = `${fact}. If it belongs to a script, ${escape}list your names in allow. If it is meant, list it there too.`;
    reading.warn('machine', name, at, () => message);
  }

  private looseBareName(name: string, reference: Reference, at: number): void {
    const code = this.reading.surroundings.codeAt(at);
    if (!code) return;
    const message = `$${reference.name} is filled with ${name}, as match-names is loose. If it belongs to the ${code}, set syntax: braces. If it is yours, put braces around it.`;
    this.reading.warn('loose', name, at, () => message);
  }

  /** `${db-password}`, where both `db` and `db-password` are set. */
  private twoReadings(name: string, { start, end }: Reference, at: number): void {
    const whole = start === at ? this.reading.text.slice(start + 2, end - 1) : '';
    if (whole.length > 256 || !this.reading.scope.isSet(whole)) return;
    const message = `\${${whole}} is read as ${name} with a default, though ${whole} is set too. Rename one of the two, or write \${${name}} if that is meant.`;
    this.reading.warn('hyphen', name, at, () => message);
  }
}

const ONCE = { oncePerRun: true };
