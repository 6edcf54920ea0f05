import { ENV_FAULTS, decodeEnvValue, splitEnvLines } from '../parsers/env-lines.js';
import { LIMITS, limitMessage } from '../base/limits.js';
import { type Assignment, BadValues } from './assignment.js';

/** Reads `NAME=value` lines. */
export function fromLines(text: string): Assignment[][] {
  const assignments: Assignment[] = [];
  let name = '';
  for (const { kind, start, end } of splitEnvLines(text)) {
    const fault = ENV_FAULTS[kind];
    if (fault !== undefined) throw new BadValues(fault, start);
    if (kind === 'name') name = text.slice(start, end);
    else if (kind !== 'comment') {
      assignments.push({
        name,
        value: decodeEnvValue(text.slice(start, end), kind),
        offset: start,
      });
    }
    if (assignments.length > LIMITS.names) throw new BadValues(limitMessage('names'), start);
  }
  return [assignments];
}
