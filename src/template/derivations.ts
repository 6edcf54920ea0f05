import type { Complaints } from './complaints.js';
import { FILTERS } from './filters.js';
import type { Budget } from '../base/limits.js';
import { transform } from './operators.js';
import { InputError } from '../base/problem.js';
import type { Value } from './sink.js';

/** Applies operators and filters to a value, and notes each form that they make of a secret. */
export class Derivations {
  constructor(
    private readonly budget: Budget,
    private readonly secretForms: Set<string>,
    private readonly complain: Complaints,
  ) {}

  operate(value: Value, operator: string, words: string[]): void {
    try {
      this.change(value, transform(operator, value.text, words, this.budget));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.complain.badOperation(value.name, value.at, error.message);
    }
    if (operator === ':' && value.mode === 'plain') value.mode = 'string';
  }

  filter(value: Value, name: string): void {
    const filter = FILTERS.get(name);
    if (!filter) return;
    // A filter may make a text six times as long.
    this.budget.spend(value.text.length * 6);
    this.change(value, filter.apply(value.text));
    if (value.mode !== 'raw') value.mode = filter.raw ? 'raw' : 'string';
    value.indent ||= filter.indent === true;
  }

  private change(value: Value, text: string): void {
    value.text = text;
    if (value.masked) this.secretForms.add(text);
  }
}
