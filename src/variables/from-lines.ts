import { LIMITS } from '../base/limits.js';
import { decodeEnvValue, isBadLine, splitEnvLines } from '../parsers/env-lines.js';
import { type Assignment, badValues, commentAfter, pastLimit } from './assignment.js';

/** Reads `NAME=value` lines. */
export function fromLines(text: string): Assignment[][] {
  const assignments: Assignment[] = [];
  let name = '';
  for (const { kind, start, end } of splitEnvLines(text)) {
    if (isBadLine(kind)) throw badValues(kind, start);
    if (kind === 'name') name = text.slice(start, end);
    else if (kind !== 'comment') {
      const value = decodeEnvValue(text.slice(start, end), kind);
      const inBackticks = kind === 'plain' && /^`.*`$/.test(value);
      const cutAt = kind === 'plain' ? commentAfter(text, end) : undefined;
      assignments.push({ name, value, offset: start, cutAt, inBackticks });
    }
    if (assignments.length > LIMITS.names) throw pastLimit('names', start);
  }
  return [assignments];
}
