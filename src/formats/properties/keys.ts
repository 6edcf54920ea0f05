import { isEscaped } from '../../base/positions.js';
import { backslashed } from '../../escaping/escapes.js';
import { type Entry, type KeyNode, linesAfter } from '../../escaping/keys.js';
import { flatMap, flatValue } from '../flat-keys.js';
import { inKey, split } from './index.js';

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f' };
const ESCAPE = /\\(?:u([\dA-Fa-f]{4})|(?:\r\n?|\n)[ \t\f]*|([^])|$)/g;

const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, code?: string, char: string = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[char] ?? char),
  );

export function propertiesKeys(text: string): KeyNode {
  const entries: Entry[] = [];
  let [key, separator] = [{ start: 0, end: 0 }, '='];
  for (const { kind, start, end } of split(text)) {
    if (kind === 'key') key = { start, end };
    if (kind !== 'value') continue;
    const between = text.slice(key.end, start);
    if (/[=:]/.test(between)) separator = between;
    const place = { start, end, before: between === '' ? '=' : '' };
    const value = flatValue(place, () => unescaped(text.slice(start, end)));
    entries.push([unescaped(text.slice(key.start, key.end)), value]);
  }
  return flatMap(entries, (name) => {
    const line = inKey(backslashed(name, /[\\\r\n\x80-\uffff]|^[#!]/g)) + separator;
    // A backslash at the end of the last line would join the new one to it.
    const isOpen = isEscaped(text, text.replace(/\r?\n$/, '').length);
    return linesAfter(text, text.length, isOpen ? ['', line] : [line]);
  });
}
