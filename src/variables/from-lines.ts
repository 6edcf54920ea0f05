import { LIMITS } from '../base/limits.js';
import { decodeEnvValue, isBadLine, splitEnvLines } from '../parsers/env-lines.js';
import { type Assignment, badValues, commentAfter, pastLimit } from './assignment.js';

/** `[database]` or `[remote "origin"]`, and not a JSON array. */
export const isIniSection = (line: string): boolean =>
  /^\[ *[A-Za-z_][^[\]{}]*\]\s*(?:[#;].*)?$/.test(line);

const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;
const AROUND_EQUALS = /^[^=\r\n]*=[ \t\u00a0\u2007\u202f]*/gm;

/** Text from a web page can have no-break spaces beside `=`. Every offset stays the same. */
const withPlainSpaces = (text: string): string =>
  text.search(NO_BREAK_SPACE) === -1
    ? text
    : text.replace(AROUND_EQUALS, (start) => start.replace(NO_BREAK_SPACE, ' '));

/** Reads `NAME=value` lines. */
export function fromLines(text: string): Assignment[][] {
  const assignments: Assignment[] = [];
  let name = '';
  // Values are cut from the original text, so a quoted value keeps all its characters.
  for (const { kind, start, end } of splitEnvLines(withPlainSpaces(text))) {
    if (isBadLine(kind)) {
      throw badValues(isIniSection(text.slice(start, end)) ? 'ini-section' : kind, start);
    }
    if (kind === 'name') name = text.slice(start, end);
    else if (kind !== 'comment') {
      const value = decodeEnvValue(text.slice(start, end), kind);
      const inBackticks = kind === 'plain' && /^`.*`$/.test(value);
      const cutAt = kind === 'plain' ? commentAfter(text, end) : undefined;
      assignments.push({ name, value, offset: start, cutAt, inBackticks });
    }
    if (assignments.length > LIMITS.names) throw pastLimit('names', start);
  }
  return [assignments];
}
