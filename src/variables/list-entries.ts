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

/** The entries of `A B`, `A, B`, a YAML list or a JSON array, without `#` comments. */
export const entriesOf = (list: readonly string[]): string[] => list.flatMap(split);
