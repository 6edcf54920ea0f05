import type { Scope } from './scope.js';
import type { Value } from './sink.js';

/** A value that is the start of `GITHUB_SHA` is a string, even if it has only digits. */
export function withCommitAsString(value: Value, scope: Scope): Value {
  const { text, mode, askedType } = value;
  if (mode !== 'plain' || askedType || !/^[\da-f]{7,64}$/.test(text)) return value;
  return scope.lookup('GITHUB_SHA').value?.startsWith(text) ? { ...value, mode: 'string' } : value;
}
