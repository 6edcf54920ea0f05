import { isUtf8 } from 'node:buffer';
import type { Budget } from '../base/limits.js';
import { BadValue } from './bad-value.js';
import { FILTERS } from './filters.js';
import type { Findings } from './findings.js';
import { transform } from './operators.js';
import type { Value } from './sink.js';

/** Applies operators and filters to a value, and notes each form that they make of a secret. */
export class ValueTransformer {
  constructor(
    private readonly budget: Budget,
    private readonly findings: Findings,
  ) {}

  /** `areOwnWords` says that no value went into the operator's words. */
  operate(value: Value, operator: string, words: string[], areOwnWords: boolean): void {
    const wasPlain = !/["'\\$`\0-\x1f]/.test(value.text);
    this.change(value, undefined, () => transform(operator, value.text, words, this.budget));
    if (operator === ':' && value.mode === 'plain') value.mode = 'string';
    if (wasPlain && areOwnWords && /["']/.test(value.text)) value.escapedFor = 'inner-document';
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
    this.change(value, name, () => {
      if (!asBytes || !filter.bytes) return filter.apply(value.text);
      value.bytes = filter.bytes(value.text);
      return isUtf8(value.bytes) ? filter.apply(value.text) : '';
    });
    if (value.mode !== 'raw')
      value.mode = filter.raw ? 'raw' : filter.type === 'number' ? 'plain' : 'string';
    value.askedType = filter.type;
    value.indent ||= filter.indent === true;
    if (name === 'json') value.escapedFor = 'json';
    else if (name !== 'trim' && !filter.type) value.escapedFor = undefined;
  }

  private change(value: Value, filter: string | undefined, derive: () => string): void {
    try {
      value.text = derive();
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      this.findings.report('bad-value', value.at, {
        name: value.name,
        filter,
        reason: error.reason,
      });
    }
    if (value.masked) this.findings.secretForms.add(value.text);
  }
}
