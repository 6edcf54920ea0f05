import type { Edit } from '../../escaping/hole.js';
import {
  type Addition,
  type Node,
  NotValid,
  type Refusal,
  type Slot,
  chainOf,
  inQuotes,
  linesAfter,
} from '../../escaping/keys.js';
import { linesOf } from '../../parsers/spans.js';
import { flatMap, leaf } from '../flat-keys.js';

const ENTRY = /^(\s*)([^=]*?)(\s*=[ \t]*)|^(\s*)([^:]*?)(\s*:[ \t]*)/;
const VALUE = /^(?:"(?:[^"\\]|\\.)*"|"[^"]*"|'[^']*')(?=\s*(?:[;#]|$))/;

function slotOf(text: string, start: number, end: number): Slot {
  const rest = text.slice(start, end);
  const quoted = VALUE.exec(rest)?.[0];
  if (quoted) return inQuotes({ start, end: start + quoted.length });
  if (/^[;#]/.test(rest) && text[start - 1] === ' ') return { start, end: start, after: ' ' };
  return { start, end: start + (rest.split(/[ \t][;#]/, 1)[0] ?? '').trimEnd().length };
}

export function iniKeys(text: string): Node {
  let separator = ' = ';
  const entry = (key: string): string => key + separator;
  const isKey = (key: string): boolean => /^[^\s=;#[][^=\r\n]*$/.test(key);
  const top = { entries: [] as [string, Node][], end: 0 };
  let section = top;
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end);
    if (/^\s*(?:[;#]|$)/.test(line)) continue;
    if (/^\s*\[/.test(line)) {
      if (!line.includes(']')) throw new NotValid(start);
      const own = (section = { entries: [], end });
      const add = (key: string): Edit | Refusal =>
        isKey(key) ? linesAfter(text, own.end, [entry(key)]) : 'ini-key';
      const name = line.slice(line.indexOf('[') + 1, line.indexOf(']')).trim();
      top.entries.push([name, flatMap(own.entries, add)]);
      continue;
    }
    section.end = end;
    const match = ENTRY.exec(line);
    if (!match) continue;
    separator = match[3] ?? match[6] ?? separator;
    section.entries.push([
      match[2] ?? match[5] ?? '',
      leaf(slotOf(text, start + match[0].length, end)),
    ]);
  }
  const add = (addition: Addition): Edit | Refusal => {
    const [first = '', ...rest] = chainOf(addition) ?? [];
    const key = rest.length > 0 ? rest.join('.') : first;
    if (!isKey(key)) return 'ini-key';
    if (rest.length === 0) return linesAfter(text, top.end, [entry(key)]);
    return linesAfter(text, text.length, [...(text ? [''] : []), `[${first}]`, entry(key)]);
  };
  return { kind: 'map', at: 0, entries: top.entries, slot: () => 'ini-key', add };
}
