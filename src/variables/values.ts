import { limitMessage } from '../base/limits.js';
import { Locator } from '../base/positions.js';
import { InputError } from '../base/problem.js';
import { shorten } from '../base/text.js';
import { linesOf } from '../parsers/spans.js';
import { type Assignment, BadValues } from './assignment.js';
import { fromJson } from './from-json.js';
import { fromLines } from './from-lines.js';
import { fromYaml } from './from-yaml.js';
import type { Source } from './variables.js';

function firstEntry(text: string): string {
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end).trim();
    if (line !== '' && !line.startsWith('#')) return line;
  }
  return '';
}

/** The first entry shows the form. */
function read(text: string): Assignment[][] {
  const first = firstEntry(text);
  if (!/^(?:[[{]|\/[/*])/.test(first)) {
    return /^(?:---|%|[^=]*?:(?:\s|$))/.test(first) ? fromYaml(text) : fromLines(text);
  }
  try {
    return fromJson(text);
  } catch (error) {
    // With an unquoted key it was meant as a YAML flow mapping.
    if (error instanceof BadValues && /^\s*\{\s*[\w']/.test(text)) return fromYaml(text);
    throw error;
  }
}

export const NOT_UTF8 =
  'This value is not valid UTF-8. Save the file as UTF-8, or name its encoding in the encoding option.';

function check(group: Assignment[], refuseRepeats: boolean): void {
  const seen = new Set<string>();
  for (const { name, value, offset } of group) {
    if (refuseRepeats && seen.has(name)) {
      const remedy = 'If a value has several lines, quote it or pass it in the environment.';
      throw new BadValues(`${shorten(name, 200)} is given twice. ${remedy}`, offset);
    }
    if (!value.isWellFormed()) throw new BadValues(NOT_UTF8, offset);
    seen.add(name);
  }
}

function doubtOf({ cutAt, inBackticks }: Assignment, isInput: boolean): string | undefined {
  if (inBackticks) {
    return 'keeps the backticks around its value, which only dotenv takes for quotes. Put quotes in their place, or around them.';
  }
  if (cutAt === undefined || !isInput) return undefined;
  return 'is cut at " #" in variables, which starts a comment. Put quotes around the value, or pass it in env:.';
}

const STRAY_BYTE = /(?<![\ud800-\udbff])[\udc00-\udfff]/;

/**
 * Reads `variables` or an env file. In `variables`, a repeated name is refused, as that is how an
 * expression with several lines would override another value.
 */
export function parseValues(text: string, isInput: boolean): Pick<Source, 'values' | 'doubts'> {
  try {
    const groups = read(text);
    for (const group of groups) check(group, isInput);
    const values = new Map<string, string>();
    const doubts = new Map<string, string>();
    for (const assignment of groups.flat()) {
      const doubt = doubtOf(assignment, isInput);
      values.set(assignment.name, assignment.value);
      if (doubt) doubts.set(assignment.name, doubt);
      else doubts.delete(assignment.name);
    }
    return { values, doubts };
  } catch (error) {
    // The parsers are recursive, and overflow the stack on brackets that are thousands deep.
    if (error instanceof RangeError) throw new InputError(limitMessage('depth'), 1);
    if (!(error instanceof BadValues)) throw error;
    // In a code page such as Shift JIS, half of a character can look like a backslash.
    const stray = text.search(STRAY_BYTE);
    const { message, offset } = stray === -1 ? error : new BadValues(NOT_UTF8, stray);
    throw new InputError(message, new Locator(text).locate(offset).line);
  }
}
