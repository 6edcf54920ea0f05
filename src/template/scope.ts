import { looksSecret } from '../base/looks-secret.js';
import { isTooShortToMask } from '../base/mask-length.js';
import type { Syntax } from './syntax.js';
import type { Names } from './tokens.js';

/** A comment cut the value short, or backticks were not taken for quotes. */
export type Misreading = 'comment' | 'backticks';

/** All that the evaluator knows of a name. */
export interface Binding {
  /** The variable's own name, which a loose reference may spell otherwise. */
  name: string;
  access: 'allowed' | 'unlisted' | 'blocked';
  /** Undefined where the name is not set. */
  value: string | undefined;
  /** `env`, `variables`, a file's path, or null. */
  source: string | null;
  fromEnvFile: boolean;
  /** Its value is part of `toJSON(secrets)`. */
  fromStore: boolean;
  /** It is `HOME` or its like, which a machine or a shell sets. */
  isSystemName: boolean;
  /** How its source may have misread the value. */
  misreading: Misreading | undefined;
  /** `secrets` declares it. */
  secret: boolean;
  /**
   * Its value is masked, in every form. That holds for a declared secret, for its parts and the objects
   * around it, and for a value from `toJSON(secrets)`.
   */
  masked: boolean;
  raw: boolean;
  /** `allow` or `secrets` matches the name. */
  listed: boolean;
  /** A list leaves it out with `!`. */
  excluded: boolean;
  /** `allow` or `secrets` has the name itself, not just a pattern for it. */
  spelledOut: boolean;
  /** The variables that the name matches loosely, where there are several. */
  looseMatches: string[] | undefined;
}

export interface Scope extends Names {
  /** `allow` or `secrets` is given. */
  restricted: boolean;
  lookup(name: string): Binding;
  /** A set name that is probably what the author meant. */
  suggest(name: string): string | undefined;
  /** The same, of the names that `allow` and `secrets` spell out. */
  closestListed(name: string): string | undefined;
}

export interface Rules {
  syntax: Syntax;
  onMissing: 'error' | 'warn' | 'keep' | 'empty';
  onEmpty: 'warn' | 'allow' | 'error' | 'keep';
  onUnlisted: 'auto' | 'keep' | 'warn' | 'error';
  recursive: boolean;
  /** A message may then give a line for the workflow. */
  isAction?: boolean;
}

/** GitHub gives a misspelt or withheld secret as an empty string, so that counts as no value. */
export function usableValue({ value, secret }: Binding): string | undefined {
  return secret && value === '' ? undefined : value;
}

/** A file's value stays as it is, and as a secret it could not be empty, short or untrimmed. */
export function canBeSecret({ source, value = '' }: Binding): boolean {
  if (source === null || source === 'env' || source === 'variables') return true;
  return !isTooShortToMask(value) && !/^[^\r\n]+\r?\n$/.test(value);
}

/** Whether a name belongs in `secrets`, and not in `allow`. */
export function seemsSecret(binding: Binding): boolean {
  const { name, masked, secret, isSystemName } = binding;
  return secret || masked || (!isSystemName && looksSecret(name) && canBeSecret(binding));
}
