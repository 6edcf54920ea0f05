import { linesOf } from '../parsers/spans.js';
import { limitMessage } from '../base/limits.js';
import { Locator } from '../base/positions.js';
import { InputError } from '../base/problem.js';
import { shorten } from '../base/text.js';
import { type Assignment, BadValues } from './assignment.js';
import { fromJson } from './from-json.js';
import { fromLines } from './from-lines.js';
import { fromYaml } from './from-yaml.js';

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

function check(group: Assignment[], refuseRepeats: boolean): void {
  const seen = new Set<string>();
  for (const { name, value, offset } of group) {
    if (refuseRepeats && seen.has(name)) {
      const remedy = 'If a value has several lines, quote it or pass it in the environment.';
      throw new BadValues(`${shorten(name, 200)} is given twice. ${remedy}`, offset);
    }
    if (!value.isWellFormed()) {
      const remedy = 'Save the file as UTF-8, or name its encoding in the encoding option.';
      throw new BadValues(`This value is not valid UTF-8. ${remedy}`, offset);
    }
    seen.add(name);
  }
}

/**
 * Reads `variables` or an env file. In `variables`, a repeated name is refused, as that is how an
 * expression with several lines would override another value.
 */
export function parseValues(text: string, refuseRepeats: boolean): Map<string, string> {
  try {
    const groups = read(text);
    for (const group of groups) check(group, refuseRepeats);
    return new Map(groups.flat().map(({ name, value }) => [name, value]));
  } catch (error) {
    // The parsers are recursive, and overflow the stack on brackets that are thousands deep.
    if (error instanceof RangeError) throw new InputError(limitMessage('depth'), 1);
    if (!(error instanceof BadValues)) throw error;
    throw new InputError(error.message, new Locator(text).locate(error.offset).line);
  }
}
