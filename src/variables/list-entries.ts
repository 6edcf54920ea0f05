import { HIDDEN } from '../diagnostics/argument-types.js';

const COMMENT = /(?<!\S)#.*/g;
const YAML_DASH = /^[ \t]*-(?!\S)/gm;
const QUOTED = /^(["'])(.*)\1$/;

function split(text: string): string[] {
  const list = text.replace(COMMENT, '').trim();
  const isArray = list.startsWith('[') && list.endsWith(']');
  return (
    (isArray ? list.slice(1, -1) : list.replace(YAML_DASH, ''))
      .split(/[\s,]+/)
      .map((entry) => entry.replace(QUOTED, '$2'))
      // The `variables` output has `***` for a hidden name. As a pattern it would match every name.
      .filter((entry) => entry !== '' && !(isArray && entry === HIDDEN))
  );
}

/** The same for entries that may hold spaces, such as paths. Each is on its own line. */
export function lineEntriesOf(list: readonly string[]): string[] {
  return list.flatMap((text) => {
    const lines = text.split('\n').map((line) => line.trim());
    const entries = lines.filter((line) => line !== '' && !/^#(?!\S)/.test(line));
    const isYaml = entries.every((line) => line.startsWith('- '));
    if (isYaml) return entries.map((line) => line.slice(2).trim().replace(QUOTED, '$2'));
    return stringsInJson(entries.join('\n')) ?? entries;
  });
}

function stringsInJson(text: string): string[] | undefined {
  if (!text.startsWith('[')) return undefined;
  try {
    const items = JSON.parse(text) as unknown[];
    return items.every((item) => typeof item === 'string') ? items : undefined;
  } catch {
    // A path may start with a bracket.
    return undefined;
  }
}

/** The entries of `A B`, `A, B`, a YAML list or a JSON array, without `#` comments. */
export const entriesOf = (list: readonly string[]): string[] => list.flatMap(split);
