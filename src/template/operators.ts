import { type Budget, LIMITS, LimitExceeded } from '../base/limits.js';
import { type Characters, Pattern, characters, slice } from '../base/pattern.js';
import { BadValue } from './bad-value.js';

/** An operator that computes a new value. Those that choose a word are in the evaluator. */
type Transform = (value: Characters, words: string[], budget: Budget) => string;

function trimStart(longest: boolean): Transform {
  return (value, [pattern = ''], budget) =>
    slice(value, Math.max(0, new Pattern(pattern, budget).endFrom(value, 0, longest)));
}

function replaceEnd(longest: boolean): Transform {
  return (value, [pattern = '', replacement = ''], budget) => {
    const start = new Pattern(pattern, budget).startOfSuffix(value, longest);
    return start === -1 ? slice(value, 0) : slice(value, 0, start) + replacement;
  };
}

const replaceStart: Transform = (value, [pattern = '', replacement = ''], budget) => {
  const end = new Pattern(pattern, budget).endFrom(value, 0, true);
  return end === -1 ? slice(value, 0) : replacement + slice(value, end);
};

function replace(all: boolean): Transform {
  return (value, [source = '', replacement = ''], budget) => {
    if (source === '') return slice(value, 0);
    const pattern = new Pattern(source, budget);
    let result = '';
    let copied = 0;
    for (let match; (match = pattern.find(value, copied));) {
      budget.spend(32);
      result += slice(value, copied, match[0]) + replacement;
      if (result.length > LIMITS.resultBytes) throw new LimitExceeded('resultBytes');
      copied = match[1];
      if (!all || copied === value.length) break;
    }
    return result + slice(value, copied);
  };
}

/** Bash maps one character to one, so `ß`, whose upper case is `SS`, stays. */
function oneToOne(char: string, mapped: string): string {
  return mapped.length === char.length ? mapped : char;
}

const upper = (char: string): string => oneToOne(char, char.toUpperCase());
const lower = (char: string): string => (char === 'İ' ? 'i' : oneToOne(char, char.toLowerCase()));

function changeCase(convert: (char: string) => string, all: boolean): Transform {
  return (value, [source], budget) => {
    const pattern = new Pattern(source || '?', budget);
    const count = all ? value.length : Math.min(1, value.length);
    budget.spend(count * 16);
    const changed = Array.from(slice(value, 0, count), (char) =>
      pattern.endFrom([char], 0, true) === 1 ? convert(char) : char,
    );
    return changed.join('') + slice(value, count);
  };
}

/** As in bash, a leading zero makes a number octal. */
function integer(word: string): number {
  const text = word.replace(/[ \t()]/g, '');
  if (!/^[-+]?0\d/.test(text)) return Number(text);
  if (/[89]/.test(text)) throw new BadValue('not-octal');
  return parseInt(text, 8);
}

const substring: Transform = (value, [offsetWord = '', lengthWord]) => {
  const offset = integer(offsetWord);
  const start = offset < 0 ? value.length + offset : offset;
  if (start < 0 || start > value.length) return '';
  const length = lengthWord === undefined ? Infinity : integer(lengthWord);
  const end = length < 0 ? value.length + length : start + length;
  if (end < start) throw new BadValue('negative-length');
  return slice(value, start, end);
};

/** By their spelling behind the name. */
const SPELT = new Map<string, Transform>([
  ['#', trimStart(false)],
  ['##', trimStart(true)],
  ['%', replaceEnd(false)],
  ['%%', replaceEnd(true)],
  ['/', replace(false)],
  ['//', replace(true)],
  ['/#', replaceStart],
  ['/%', replaceEnd(true)],
  ['^', changeCase(upper, false)],
  ['^^', changeCase(upper, true)],
  [',', changeCase(lower, false)],
  [',,', changeCase(lower, true)],
]);

/** The length and the substring have a grammar of their own. */
const TRANSFORMS = new Map<string, Transform>([
  ...SPELT,
  ['length', (value) => String(value.length)],
  [':', substring],
]);

/** The longest operator that is spelt at an offset. */
export function operatorAt(text: string, at: number): string | undefined {
  return [text.slice(at, at + 2), text.charAt(at)].find(
    (spelling) => SPELT.has(spelling) || /^:?[-=?+]$/.test(spelling),
  );
}

export function isTransform(operator: string): boolean {
  return TRANSFORMS.has(operator);
}

export function transform(
  operator: string,
  value: string,
  words: string[],
  budget: Budget,
): string {
  budget.spend(value.length);
  return TRANSFORMS.get(operator)?.(characters(value, budget), words, budget) ?? value;
}
