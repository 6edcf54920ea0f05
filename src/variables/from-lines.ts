import { LIMITS, limitMessage } from '../base/limits.js';
import { ENV_FAULTS, decodeEnvValue, splitEnvLines } from '../parsers/env-lines.js';
import { type Assignment, BadValues, commentAfter } from './assignment.js';

/** Reads `NAME=value` lines. */
export function fromLines(text: string): Assignment[][] {
  const assignments: Assignment[] = [];
  let name = '';
  for (const { kind, start, end } of splitEnvLines(text)) {
    const fault = ENV_FAULTS[kind];
    if (fault !== undefined) throw new BadValues(fault, start);
    if (kind === 'name') name = text.slice(start, end);
    else if (kind !== 'comment') {
      const value = decodeEnvValue(text.slice(start, end), kind);
      const inBackticks = kind === 'plain' && /^`.*`$/.test(value);
      const cutAt = kind === 'plain' ? commentAfter(text, end) : undefined;
      assignments.push({ name, value, offset: start, cutAt, inBackticks });
    }
    if (assignments.length > LIMITS.names) throw new BadValues(limitMessage('names'), start);
  }
  return [assignments];
}
