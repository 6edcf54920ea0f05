import { shorten } from '../base/text.js';
import { FILTERS } from './filters.js';
import { isUpperCase, looseHint } from './names.js';
import type { Reading } from './reading.js';
import type { Binding } from './scope.js';
import type { Value } from './sink.js';
import { type Reference, withDefault } from './tokens.js';

/** Applies the `on-*` policies, and words what is wrong with a reference and what to do. */
export class Complaints {
  constructor(private readonly reading: Reading) {}

  missing(binding: Binding, reference: Reference, at: number): void {
    this.byPolicy(this.reading.rules.onMissing, 'missing', binding.name, at, () => {
      const remedy = this.remedyForMissing(binding, reference, at);
      return `${this.absence(binding)} ${remedy}${this.didYouMean(binding.name)}`;
    });
  }

  /** The name is a piece of a secret's value, so the message names the secret instead. */
  missingInSecret(secret: string, at: number, onMissing = this.reading.rules.onMissing): void {
    const message = `The value of ${secret} refers to a name that is not set. Set that name, or turn recursive off.`;
    this.byPolicy(onMissing, 'inside', secret, at, () => message);
  }

  /** For `?` and `:?`. */
  demanded(binding: Binding, at: number, authorsMessage: string): void {
    this.reading.fail('demanded', binding.name, at, () => {
      const absence = this.absence(binding);
      const text = authorsMessage
        ? `${absence.slice(0, -1)}: ${shorten(authorsMessage, 1000)}`
        : `${absence} The template requires it.`;
      return text + this.didYouMean(binding.name);
    });
  }

  empty({ name }: Binding, reference: Reference, at: number): void {
    const { onEmpty } = this.reading.rules;
    this.byPolicy(onEmpty, 'empty', name, at, () => {
      const cause =
        onEmpty === 'error' ? ', and on-empty is error' : ', as a misspelt vars.X would be';
      const spelling = withDefault(reference, '');
      const accept = `${spelling ? `write ${spelling}, or ` : ''}set on-empty: allow`;
      return `${name} is empty${cause}. Give it a value. If it may be empty, ${accept}.`;
    });
  }

  blocked({ name }: Binding, at: number): void {
    const message = `${name} is blocked, as it may hold a credential of the runner. Pass what you need under another name.`;
    this.reading.fail('blocked', name, at, () => message);
  }

  ambiguous({ name, rivals = [] }: Binding, at: number): void {
    const message = `${name} is not set, and matches each of ${rivals.join(' and ')}. Spell it as one of them.`;
    this.reading.fail('ambiguous', name, at, () => message);
  }

  /** Only a name that is surely ours fails the run. */
  unclosed(name: string, at: number, isOurs: boolean): void {
    this.byPolicy(isOurs ? 'error' : 'warn', 'unclosed', name, at, () => {
      return `\${${shorten(name, 200)} is unclosed. Add its closing brace on the same line.`;
    });
  }

  springDefault(name: string, at: number, digits: string): void {
    const message = `\${${name}:${digits}} is left as text: it is a default in Spring and a substring in bash. Write \${${name}:-${digits}} for a default, or \${${name}: ${digits}} for a substring.`;
    this.reading.warn('spring', name, at, () => message);
  }

  unknownFilter(name: string, at: number, filter: string | undefined, isOurs: boolean): void {
    this.byPolicy(isOurs ? 'error' : 'warn', 'filter', name, at, () => {
      const named = filter === undefined ? '' : ` "${shorten(filter, 40)}"`;
      return `${name} has an unknown filter${named}. The filters are ${[...FILTERS.keys()].join(', ')}.`;
    });
  }

  badValue({ name, at }: Value, reason: string): void {
    this.reading.fail('operator', name, at, () => `${name} ${reason}.`);
  }

  cycle(chain: string[], at: number): void {
    const message = `Values refer to each other in a cycle: ${chain.join(' -> ')}. Break it, or turn recursive off.`;
    this.reading.fail('cycle', chain[0] ?? '', at, () => message);
  }

  private remedyForMissing(binding: Binding, reference: Reference, at: number): string {
    const { scope, surroundings } = this.reading;
    const { name, secret, spelledOut } = binding;
    const spelling = withDefault(reference, secret ? '' : 'value');
    const fill = spelling
      ? `give it a default: ${spelling}`
      : 'let on-missing say what to write: keep or empty';
    if (spelledOut || reference.form.open[0] !== '$') return `Set it, or ${fill}.`;
    const list = scope.restricted
      ? `add !${shorten(name, 200)} to allow`
      : 'list only your own names in allow';
    const leave = reference.bare ? `${list}, or set syntax: braces` : list;
    // Setting a script's own name would spoil the script.
    const code = surroundings.codeAt(at);
    const isLikely = reference.bare || !isUpperCase(name);
    if (code && isLikely) return `If it belongs to the ${code}, ${leave}. If it is yours, set it.`;
    const mayBeForeign = isLikely || code !== undefined;
    return `Set it, or ${fill}.${mayBeForeign ? ` If it belongs to another program, ${leave}.` : ''}`;
  }

  private absence({ name, value, secret }: Binding): string {
    if (value === undefined) return `${shorten(name, 200)} is not set.`;
    return secret
      ? `${name} is an empty secret, which counts as missing: GitHub turns a misspelt or withheld secret into an empty string.`
      : `${name} is empty.`;
  }

  private didYouMean(name: string): string {
    const close = this.reading.scope.suggest(name);
    return close === undefined ? '' : ` Did you mean ${close}?${looseHint(name, close)}`;
  }

  private byPolicy(
    policy: string,
    kind: string,
    name: string,
    at: number,
    message: () => string,
  ): void {
    if (policy === 'error') this.reading.fail(kind, name, at, message);
    else if (policy === 'warn') this.reading.warn(kind, name, at, message);
  }
}
