import { Locator } from '../base/positions.js';
import { InputError, diagnostic, inputError } from '../diagnostics/diagnostic.js';
import { linesOf } from '../parsers/spans.js';
import type { Misreading } from '../template/scope.js';
import { type Assignment, BadValues, badValues } from './assignment.js';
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

function check(group: Assignment[], refuseRepeats: boolean): void {
  const seen = new Set<string>();
  for (const { name, value, offset } of group) {
    if (refuseRepeats && seen.has(name)) {
      throw new BadValues(diagnostic('repeated-name', { name }), offset);
    }
    if (!value.isWellFormed()) throw badValues('not-utf8', offset);
    seen.add(name);
  }
}

function misreadingOf(
  { cutAt, inBackticks }: Assignment,
  isInput: boolean,
): Misreading | undefined {
  if (inBackticks) return 'backticks';
  return cutAt !== undefined && isInput ? 'comment' : undefined;
}

const STRAY_BYTE = /(?<![\ud800-\udbff])[\udc00-\udfff]/;

/**
 * Reads `variables` or an env file. In `variables`, a repeated name is refused, as that is how an
 * expression with several lines would override another value.
 */
export function parseValues(
  text: string,
  isInput: boolean,
): Pick<Source, 'values' | 'misreadings'> {
  try {
    const groups = read(text);
    for (const group of groups) check(group, isInput);
    const values = new Map<string, string>();
    const misreadings = new Map<string, Misreading>();
    for (const assignment of groups.flat()) {
      const misreading = misreadingOf(assignment, isInput);
      values.set(assignment.name, assignment.value);
      if (misreading) misreadings.set(assignment.name, misreading);
      else misreadings.delete(assignment.name);
    }
    return { values, misreadings };
  } catch (error) {
    // The parsers are recursive, and overflow the stack on brackets that are thousands deep.
    if (error instanceof RangeError) throw inputError('limit', { limit: 'depth' }, { line: 1 });
    if (!(error instanceof BadValues)) throw error;
    // In a code page such as Shift JIS, half of a character can look like a backslash.
    const stray = text.search(STRAY_BYTE);
    const { diagnostic: found, offset } = stray === -1 ? error : badValues('not-utf8', stray);
    throw new InputError({ ...found, line: new Locator(text).locate(offset).line });
  }
}
