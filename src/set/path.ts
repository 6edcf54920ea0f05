import type { Range } from '../base/positions.js';
import type { Findings } from '../template/findings.js';
import type { RenderSetup } from '../template/render-state.js';
import { LineEvaluator } from './evaluate.js';
import { type PathStep, type SetLine, lineArgs, unescaped } from './lines.js';

// Fills the references of a path. It is parsed first, so a value is one key or one selector's value.

/** Operators, wildcards and quotes, `$NAME`, and `-1` for the last item. `$schema` is a usual key. */
const ODD_KEY = /[!"#%&'()*+,;<>?\\^`{|}~]|\$(?![a-z]+$)|^-\d*$|^\s/;
const ODD_VALUE = /[*"'=,|&()]|^~|\$[{A-Z]/;

/** `key` and `value` are the line's own text, with `x` for each value. */
function isOdd(step: PathStep, key: string, value: string, text: string): boolean {
  const { kind, keyRange, valueRange } = step;
  const isQuoted = (range: Range | undefined): boolean =>
    range !== undefined && /["']/.test(text.charAt(range.start - 1));
  // A reference that is not filled would become part of the key.
  if (`${key} ${value}`.includes('${')) return true;
  if (kind !== 'key' && kind !== 'selector') return false;
  const isOddKey = !isQuoted(keyRange) && ODD_KEY.test(key);
  return isOddKey || (!isQuoted(valueRange) && ODD_VALUE.test(value));
}

/** Undefined where a variable has no value. `findings` gets what the references draw. */
export function filledPath(
  text: string,
  line: SetLine,
  setup: RenderSetup,
  findings: Findings,
): PathStep[] | undefined {
  const whole = { start: line.at, end: line.at + line.path.length };
  const evaluator = line.path.includes('${')
    ? new LineEvaluator({ name: 'set', text }, [whole], setup, findings)
    : undefined;
  let hasNoValue = false;
  const fill = (range: Range | undefined, asWritten: string): [filled: string, own: string] => {
    if (!range || !asWritten.includes('${')) return [asWritten, asWritten];
    let [filled, own] = ['', ''];
    evaluator?.fill(range, {
      text(part) {
        filled += unescaped(part, text[range.start - 1]);
        own += part;
      },
      value({ text: value, name, at, secret, masked }) {
        if (secret || masked) findings.report('secret-in-key', at, { name });
        filled += value;
        own += 'x';
      },
      kept: (reason) => (hasNoValue ||= reason === 'empty'),
      stoodIn: () => (hasNoValue = true),
    });
    return [filled, own];
  };
  const steps = line.steps.map((step): PathStep => {
    const [key, ownKey] = fill(step.keyRange, step.key);
    const [value, ownValue] = fill(step.valueRange, step.value);
    const isIndex = step.kind === 'index';
    const isWrong = isIndex ? !/^(?:0|[1-9]\d*)$/.test(key) : key === '' && step.key !== '';
    if (isWrong && !hasNoValue) {
      const reason = isIndex ? 'not-index' : 'empty-key';
      findings.report('cannot-set', line.at, { ...lineArgs(line), reason });
    }
    return { ...step, key, value, isOdd: isOdd(step, ownKey, ownValue, text) };
  });
  evaluator?.finish();
  return hasNoValue ? undefined : steps;
}
