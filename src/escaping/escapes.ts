import { LIMITS, LimitExceeded } from '../base/limits.js';

const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export const unicodeEscape = (char: string): string =>
  `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Writes each match of `special` as the backslash escape that most languages share. */
export function backslashed(text: string, special: RegExp): string {
  return text.replace(
    special,
    (char) => NAMED[char] ?? (char >= ' ' && char <= '~' ? `\\${char}` : unicodeEscape(char)),
  );
}

export function hasLineBreak(text: string): boolean {
  return text.includes('\n') || text.includes('\r');
}

/** Indents each line but the first. Empty lines stay empty. */
export function indentLines(text: string, margin: string, lineBreak: string): string {
  if (text.length > LIMITS.escapedValue) throw new LimitExceeded('escapedValue');
  const lines = text.split(/\r?\n/);
  if (lines.length * margin.length > LIMITS.resultBytes) throw new LimitExceeded('resultBytes');
  return lines
    .map((line, index) => (index === 0 || line === '' ? line : margin + line))
    .join(lineBreak);
}
