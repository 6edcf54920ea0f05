import type { Range } from '../base/positions.js';
import type { Spelling } from '../diagnostics/argument-types.js';

/** What follows the name in `${NAME...}`. Words are ranges, scanned when they are evaluated. */
export interface Operation {
  operator: string;
  words: Range[];
  /** The filters' names that a default ends with. There they are only text. */
  ignoredFilters?: readonly string[] | undefined;
}

/** How one syntax spells a reference, and what it can hold. */
export interface Form {
  open: string;
  close: string;
  filters: boolean;
  operators: boolean;
}

export const BRACED: Form = { open: '${', close: '}', filters: true, operators: true };
export const GNU: Form = { open: '${', close: '}', filters: false, operators: false };
export const WORD: Form = { open: '', close: '', filters: false, operators: false };

/** Where a text can be read as more than one name, the names that exist decide. */
export interface Names {
  isSet(name: string): boolean;
  /** It is set, or a list spells it out. */
  isKnown(name: string): boolean;
  /** It counts as a reference with no delimiters. */
  isWord(name: string): boolean;
  longestWord: number;
}

export interface Reference extends Range {
  kind: 'reference';
  name: string;
  form: Form;
  /** Written as `$NAME`. */
  bare: boolean;
  operation: Operation | undefined;
  filters: readonly string[] | undefined;
}

/** Pairs of `$`, which may be escapes. */
export interface Dollars extends Range {
  kind: 'dollars';
  /** The reference that follows, or that the last `$` would have started. */
  before: Reference | undefined;
  beforeBrace: boolean;
}

/** `${NAME` that starts no reference, but deserves a word if the name is one of ours. */
export interface NearMiss extends Range {
  kind: 'unclosed' | 'spring-default' | 'too-deep';
  name: string;
}

export type Token = Reference | Dollars | NearMiss;

/** Finds one syntax's first token that starts at or after an offset. */
export type Finder = (from: number) => Token | undefined;

export function reference(
  start: number,
  end: number,
  name: string,
  form: Form,
  operation?: Operation,
  filters?: readonly string[],
): Reference {
  // Only `$NAME` is shorter than its form's delimiters allow.
  const bare = end - start < form.open.length + name.length + form.close.length;
  return { kind: 'reference', start, end, name, form, bare, operation, filters };
}

/** The names in a chain such as `| trim | base64`. */
export function splitFilters(chain: string): string[] {
  return chain
    .split('|')
    .slice(1)
    .map((filter) => filter.trim());
}

/** Whether a reference has no default. */
export function isRequired({ operation }: Reference): boolean {
  return operation === undefined || !/^:?[-=+]$/.test(operation.operator);
}

/** Whether `${NAME:-word}` can take the place of a reference. */
export function takesDefault({ form, operation, filters }: Reference): boolean {
  return form.operators && !operation && !filters;
}

/** A reference with one more filter, or undefined where its syntax cannot have one. */
export function withFilter(
  { form, name, operation, filters = [] }: Reference,
  filter: string,
  place: 'first' | 'last',
): Spelling | undefined {
  const chain = place === 'first' ? [filter, ...filters] : [...filters, filter];
  return form.filters && !operation
    ? { open: form.open, name, rest: `|${chain.join('|')}${form.close}` }
    : undefined;
}
