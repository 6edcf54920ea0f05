import { Locator } from '../base/positions.js';
import { InputError, diagnostic, inputError } from '../diagnostics/diagnostic.js';
import { linesOf } from '../parsers/spans.js';
import type { Misreading } from '../template/scope.js';
import { type Assignment, BadValues, badValues } from './assignment.js';
import { fromJson } from './from-json.js';
import { fromLines, isIniSection } from './from-lines.js';
import { fromYaml } from './from-yaml.js';
import { namesInNestedStores, namesInStore } from './secret-store.js';
import type { Source } from './variables.js';

function firstEntry(text: string): string {
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end).trim();
    if (line !== '' && !line.startsWith('#')) return line;
  }
  return '';
}

const startsJson = (line: string): boolean => /^(?:[[{]|\/[/*])/.test(line);

/** The first entry shows the form. */
function read(text: string, first: string): Assignment[][] {
  if (isIniSection(first)) throw badValues('ini-section', text.indexOf(first));
  if (!startsJson(first)) {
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

function validate(group: Assignment[], refuseRepeats: boolean): void {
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

/** In an env file only JSON counts: a `.tfvars` file may set `github_token` beside plain values. */
function storedNames(group: Assignment[], isInput: boolean, isJson: boolean): Set<string> {
  const names = group.map(({ name }) => name);
  return new Set(isInput ? namesInNestedStores(names) : isJson ? namesInStore(names) : []);
}

const STRAY_BYTE = /(?<![\ud800-\udbff])[\udc00-\udfff]/;

/**
 * Reads `variables` or an env file. In `variables`, a repeated name is refused, as that is how an
 * expression with several lines would override another value.
 */
export function parseValues(
  text: string,
  isInput: boolean,
): Pick<Source, 'values' | 'misreadings' | 'stored'> {
  try {
    const first = firstEntry(text);
    const groups = read(text, first);
    for (const group of groups) validate(group, isInput);
    const values = new Map<string, string>();
    const misreadings = new Map<string, Misreading>();
    const stored = new Set<string>();
    for (const group of groups) {
      const inStore = storedNames(group, isInput, startsJson(first));
      for (const assignment of group) {
        const { name, value } = assignment;
        const misreading = misreadingOf(assignment, isInput);
        values.set(name, value);
        if (misreading) misreadings.set(name, misreading);
        else misreadings.delete(name);
        if (inStore.has(name)) stored.add(name);
        else stored.delete(name);
      }
    }
    return { values, misreadings, stored };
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
