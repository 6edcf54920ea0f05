import type { Scope } from './scope.js';
import type { Value } from './sink.js';

/** A hash that reads as a number. With other letters, it is a string anyway. */
const readsAsNumber = (text: string): boolean => text.length >= 7 && /^\d+(?:e\d+)?$/.test(text);

/** A value that is the start of `GITHUB_SHA` asks to be a string, even if it has only digits. */
export function withCommitAsString(value: Value, scope: Scope): Value {
  const { text, mode, askedType } = value;
  if (mode === 'raw' || askedType || !readsAsNumber(text)) return value;
  const isCommit = scope.lookup('GITHUB_SHA').value?.startsWith(text);
  return isCommit ? { ...value, askedType: 'string' } : value;
}

/** Whether a value asks to be a string as a hash, and not by a filter. A field's known type overrules that. */
export const isCommitHash = ({ text, askedType, reference }: Value): boolean =>
  askedType === 'string' &&
  reference !== undefined &&
  reference.filters?.at(-1) !== 'string' &&
  readsAsNumber(text);
