import { isUtf8 } from 'node:buffer';
import type { Budget } from '../base/limits.js';
import { InputError } from '../base/problem.js';
import type { Complaints } from './complaints.js';
import { FILTERS } from './filters.js';
import { transform } from './operators.js';
import type { Value } from './sink.js';

/** Applies operators and filters to a value, and notes each form that they make of a secret. */
export class Derivations {
  constructor(
    private readonly budget: Budget,
    private readonly secretForms: Set<string>,
    private readonly complain: Complaints,
  ) {}

  operate(value: Value, operator: string, words: string[]): void {
    this.change(value, 'be cut', () => transform(operator, value.text, words, this.budget));
    if (operator === ':' && value.mode === 'plain') value.mode = 'string';
    if (operator === '//' && /^(?:\\?\$|\[\$\])$/.test(words[0] ?? '') && words[1] === '$$') {
      value.escapedFor = 'compose';
    }
  }

  /** With `asBytes`, a filter that can give bytes leaves them beside the text. */
  filter(value: Value, name: string, asBytes: boolean): void {
    const filter = FILTERS.get(name);
    if (!filter) return;
    // A filter may make a text six times as long.
    this.budget.spend(value.text.length * 6);
    this.change(value, `go through ${name}`, () => {
      if (!asBytes || !filter.bytes) return filter.apply(value.text);
      value.bytes = filter.bytes(value.text);
      return isUtf8(value.bytes) ? filter.apply(value.text) : '';
    });
    if (value.mode !== 'raw') value.mode = filter.raw ? 'raw' : 'string';
    value.indent ||= filter.indent === true;
    if (name === 'json') value.escapedFor = 'json';
    else if (name !== 'trim') value.escapedFor = undefined;
  }

  private change(value: Value, doing: string, derive: () => string): void {
    try {
      value.text = derive();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.complain.badValue(value, `cannot ${doing}: ${error.message}`);
    }
    if (value.masked) this.secretForms.add(value.text);
  }
}
