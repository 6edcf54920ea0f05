import { Budget } from '../base/limits.js';
import { atLineEdge } from '../parsers/spans.js';
import { BadValue } from '../template/bad-value.js';
import { FILTERS } from '../template/filters.js';
import { isTransform, transform } from '../template/operators.js';
import type { Binding } from '../template/scope.js';
import { type Reference, withFilter } from '../template/tokens.js';
import type { Check } from './shared/check.js';

/** It is from `value-files`. */
const isWholeFile = ({ source, fromEnvFile }: Binding): boolean =>
  !fromEnvFile && source !== 'env' && source !== 'variables';

/** Whether the end of a value is still there after the reference's operator. */
function keepsLineBreak(text: string, { operation }: Reference, value: string): boolean {
  if (!operation) return true;
  const { operator, words } = operation;
  if (!isTransform(operator)) return !operator.endsWith('+');
  const operands = words.map(({ start, end }) => text.slice(start, end));
  try {
    return transform(operator, value, operands, Budget.forTemplate(text.length)).endsWith('\n');
  } catch (error) {
    if (error instanceof BadValue) return false;
    throw error;
  }
}

/** A value that was stored with `echo`. */
export const check: Check = () => ({
  onValue({ findings, text }, { binding, reference, at }) {
    const { name, value, secret } = binding;
    if (!value?.endsWith('\n') || !/^[^\r\n]+\r?\n$/.test(value)) return;
    if (reference.filters?.some((filter) => FILTERS.get(filter)?.trims)) return;
    if (!secret) {
      const isInTemplate = reference.start === at;
      const isAlone = atLineEdge(text, reference.start, -1) && atLineEdge(text, reference.end, 1);
      if (!isInTemplate || isAlone || isWholeFile(binding)) return;
      if (!keepsLineBreak(text, reference, value)) return;
    }
    const spelling = withFilter(reference, 'trim', 'first');
    findings.report(
      'final-line-break',
      at,
      { name, spelling },
      { level: secret ? 'warning' : 'notice' },
    );
  },
});
