import { backslashed } from '../../escaping/escapes.js';
import { type Node, linesAfter } from '../../escaping/keys.js';
import { flatMap, leaf } from '../flat-keys.js';
import { inKey, split } from './index.js';

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f' };

const unescaped = (key: string): string =>
  key.replace(/\\(?:u([\dA-Fa-f]{4})|\r?\n[ \t]*|(.))/g, (_, code?: string, char: string = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (CONTROLS[char] ?? char),
  );

export function propertiesKeys(text: string): Node {
  const entries: [string, Node][] = [];
  let [key, separator] = [{ start: 0, end: 0 }, '='];
  for (const { kind, start, end } of split(text)) {
    if (kind === 'key') key = { start, end };
    if (kind !== 'value') continue;
    const between = text.slice(key.end, start);
    if (/[=:]/.test(between)) separator = between;
    const slot = { start, end, before: between === '' ? '=' : '' };
    entries.push([unescaped(text.slice(key.start, key.end)), leaf(slot)]);
  }
  return flatMap(entries, (name) => {
    const spelt = inKey(backslashed(name, /[\\\x80-\uffff]|^[#!]/g));
    return linesAfter(text, text.length, [spelt + separator]);
  });
}
