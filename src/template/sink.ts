import { type Budget, LIMITS, LimitExceeded } from '../base/limits.js';
import type { Binding } from './scope.js';

/** A variable's value, after its operator or filters, on its way into the result. */
export interface Value {
  text: string;
  name: string;
  /** Where its reference starts in the template. */
  at: number;
  /** It holds a secret, or was made from one. */
  secret: boolean;
  masked: boolean;
  /** `string` never takes another type, and `raw` is not escaped. */
  mode: 'plain' | 'string' | 'raw';
  indent: boolean;
}

/** `made` is the word or the expansion that the text comes from, if it is not the variable's own. */
export function newValue(text: string, binding: Binding, at: number, made?: Collector): Value {
  const { name, raw } = binding;
  const secret = binding.secret || made?.secret === true;
  const masked = binding.masked || made?.masked === true;
  const mode = raw ? 'raw' : secret ? 'string' : 'plain';
  return { text, name, at, secret, masked, mode, indent: false };
}

/** Receives a result piece by piece, with the author's text and the values kept apart. */
export interface Sink {
  text(text: string): void;
  value(value: Value): void;
}

/** Gathers a word, or a value with references in it, into one string. */
export class Collector implements Sink {
  result = '';
  secret = false;
  masked = false;

  constructor(private readonly budget: Budget) {}

  text(text: string): void {
    this.budget.spend(text.length);
    this.result += text;
    if (this.result.length > LIMITS.resultBytes) throw new LimitExceeded('resultBytes');
  }

  value(value: Value): void {
    this.text(value.text);
    this.secret ||= value.secret;
    this.masked ||= value.masked;
  }
}

/** For a branch that is not taken: its names are listed, and nothing is evaluated. */
export const DISCARD: Sink = { text: () => undefined, value: () => undefined };

export function tee(...sinks: Sink[]): Sink {
  return {
    text: (text) => sinks.forEach((sink) => sink.text(text)),
    value: (value) => sinks.forEach((sink) => sink.value(value)),
  };
}
