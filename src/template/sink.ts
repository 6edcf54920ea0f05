import { type Budget, LIMITS, LimitExceeded } from '../base/limits.js';
import type { ReferenceUse } from './observer.js';
import type { Binding } from './scope.js';
import type { Reference } from './tokens.js';

/** A variable's value, after its operator or filters, on its way into the result. */
export interface Value {
  text: string;
  name: string;
  /** Undefined for the author's own text in `set`. */
  reference: Reference | undefined;
  /** Where its reference starts in the template. */
  at: number;
  /** It holds a secret, or was made from one. */
  secret: boolean;
  masked: boolean;
  /** `string` never takes another type, and `raw` is not escaped. */
  mode: 'plain' | 'string' | 'raw';
  /** The type that the `string` or `number` filter asks for. */
  askedType: 'string' | 'number' | undefined;
  indent: boolean;
  /**
   * What it is escaped for already: by the `json` filter, by an operator that doubles dollars, or as
   * a URL's password. With `inner-document`, its only quotes are the author's, as in `${L//,/","}`.
   */
  escapedFor: 'json' | 'compose' | 'url' | 'inner-document' | undefined;
  /** What `base64decode` gave, for a reference that is a whole file. */
  bytes?: Buffer;
}

/** `made` is the word or the expansion that the text comes from, if it is not the variable's own. */
export function newValue(
  text: string,
  binding: Binding,
  reference: Reference,
  at: number,
  made?: Collector,
): Value {
  const { name, raw } = binding;
  const secret = binding.secret || made?.secret === true;
  const masked = binding.masked || made?.masked === true;
  const mode = raw ? 'raw' : secret ? 'string' : 'plain';
  return {
    text,
    name,
    reference,
    at,
    secret,
    masked,
    mode,
    askedType: undefined,
    indent: false,
    escapedFor: undefined,
  };
}

/** Receives a result piece by piece, with the author's text and the values kept apart. */
export interface Sink {
  text(text: string): void;
  value(value: Value): void;
  /** The last `length` characters were text of a default, or of another word that an operator chose. */
  chose?(length: number, use: ReferenceUse): void;
  /** What comes next is the result of a reference, though it may be only the template's text. */
  reached?(name: string): void;
  /** The last text was a reference that `on-missing` or `on-empty` keeps. */
  kept?(reason: 'missing' | 'empty'): void;
  /** The last `length` characters stand in for a missing value. `reference` is its spelling. */
  stoodIn?(length: number, name: string, reference: string | undefined): void;
  /** It takes a value's `bytes`. */
  readonly takesBytes?: boolean;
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
    reached: (name) => sinks.forEach((sink) => sink.reached?.(name)),
    stoodIn: (...standIn) => sinks.forEach((sink) => sink.stoodIn?.(...standIn)),
    chose: (...choice) => sinks.forEach((sink) => sink.chose?.(...choice)),
  };
}

/** The author's own text, where it has to be written as a value is. */
export function literalValue(text: string, name: string, at: number): Value {
  const flags = { secret: false, masked: false, askedType: undefined, indent: false };
  return { text, name, reference: undefined, at, ...flags, mode: 'plain', escapedFor: undefined };
}
