import { Buffer } from 'node:buffer';
import type { Range } from '../../base/positions.js';

// Finds a secret in a text where envfill did not put it, and so does not know how it is escaped.

const NAMED: Record<string, string[]> = {
  '&': ['&amp;'],
  '<': ['&lt;'],
  '>': ['&gt;'],
  '"': ['&quot;'],
  "'": ['&apos;', "'\\''"],
  '\t': ['t'],
};
/** A string inside a string has three backslashes before a quote. */
const BACKSLASHES = ['', '\\', '\\\\', '\\\\\\'];

const hex = (code: number, width: number): string => code.toString(16).padStart(width, '0');

function escapesOf(char: string): string[] {
  const code = char.codePointAt(0) ?? 0;
  const units = char.split('').map((unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
  const bytes = Array.from(Buffer.from(char), (byte) => `%${hex(byte, 2)}`);
  const numbered = [units.join(''), bytes.join(''), `\\x${hex(code, 2)}`, `&#x${hex(code, 1)};`];
  const inCapitals = numbered.map((text) => text.replace(/[a-f]/g, (digit) => digit.toUpperCase()));
  const all = [char, char + char, `&#${code};`, ...numbered, ...inCapitals, ...(NAMED[char] ?? [])];
  return [...new Set(all.flatMap((text) => BACKSLASHES.map((before) => before + text)))];
}

const known = new Map<string, string[]>();

/** `"` may be `\"`, `""`, `&quot;`, `%22` and so on. No format escapes a letter or a digit. */
function spellingsOf(char: string): string[] {
  let spellings = known.get(char);
  if (!spellings) known.set(char, (spellings = /[a-z\d]/i.test(char) ? [char] : escapesOf(char)));
  return spellings;
}

/** Where the longest spelling of the secret ends, if one starts here. */
function endOf(secret: string, text: string, start: number): number | undefined {
  let ends = new Set([start]);
  for (const char of secret) {
    const next = new Set<number>();
    for (const at of ends) {
      for (const spelling of spellingsOf(char)) {
        if (text.startsWith(spelling, at)) next.add(at + spelling.length);
      }
    }
    if (next.size === 0) return undefined;
    ends = next;
  }
  return Math.max(...ends);
}

/** Each place where a text has one line of a secret, as it is or escaped. Places may overlap. */
export function placesOf(secret: string, text: string): Range[] {
  const [first] = secret;
  if (first === undefined || secret.length > text.length) return [];
  const places: Range[] = [];
  for (const spelling of spellingsOf(first)) {
    for (let start = -1; (start = text.indexOf(spelling, start + 1)) !== -1;) {
      const end = endOf(secret, text, start);
      if (end !== undefined) places.push({ start, end });
    }
  }
  return places;
}
