import type { Range } from '../base/positions.js';

/** What follows the name in `${NAME...}`. Words are ranges, scanned when they are evaluated. */
export interface Operation {
  operator: string;
  words: Range[];
}

export interface Reference extends Range {
  kind: 'reference';
  name: string;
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
  bare = false,
  operation?: Operation,
  filters?: readonly string[],
): Reference {
  return { kind: 'reference', start, end, name, bare, operation, filters };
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
