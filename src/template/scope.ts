import type { Syntax } from './syntax.js';

/** All that the evaluator knows of a name. */
export interface Binding {
  name: string;
  access: 'allowed' | 'unlisted' | 'blocked';
  /** Undefined where the name is not set. */
  value: string | undefined;
  /** `env`, `variables`, an env file's path, or null. */
  source: string | null;
  secret: boolean;
  /** It is a secret whose value, and each form of that, is to be masked. */
  masked: boolean;
  raw: boolean;
  /** `allow` or `secrets` matches the name. */
  listed: boolean;
  /** `allow` or `secrets` has the name itself, not just a pattern for it. */
  spelledOut: boolean;
}

export interface Scope {
  /** `allow` or `secrets` is given. */
  restricted: boolean;
  lookup(name: string): Binding;
  /** A set name that is probably what the author meant. */
  suggest(name: string): string | undefined;
}

export interface Rules {
  syntax: Syntax;
  onMissing: 'error' | 'warn' | 'keep' | 'empty';
  onEmpty: 'allow' | 'error';
  onUnlisted: 'auto' | 'keep' | 'warn' | 'error';
  recursive: boolean;
  /** Warn where, with no list, a name such as `HOME` is filled from this machine. */
  warnOfMachineNames: boolean;
}

/** GitHub gives a misspelt or withheld secret as an empty string, so that counts as no value. */
export function usableValue({ value, secret }: Binding): string | undefined {
  return secret && value === '' ? undefined : value;
}
