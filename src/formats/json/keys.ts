import type { Node as JsonNode, ParseError } from 'jsonc-parser';
import { lineBreakOf, lineEnd } from '../../base/positions.js';
import type { Edit } from '../../escaping/hole.js';
import {
  type Addition,
  type NewValue,
  type Node,
  NotValid,
  PENDING,
  type Slot,
  inQuotes,
  marginAt,
  quoting,
} from '../../escaping/keys.js';
import { isJson } from '../../parsers/json.js';
import { library } from '../../parsers/libraries.js';
import { atLineEdge } from '../../parsers/spans.js';

function dataOf(addition: Addition): unknown {
  if (typeof addition === 'string') return addition === PENDING ? null : addition;
  if (!Array.isArray(addition)) return [dataOf(addition.item)];
  return Object.fromEntries(addition.map(({ key, value }) => [key, dataOf(value)]));
}

/** A document, with its step of indentation and what it puts behind a colon or a comma. */
interface Layout {
  text: string;
  step: string;
  space: string;
}

const layoutOf = (text: string): Layout => ({
  text,
  step: /^[ \t]+(?=")/m.exec(text)?.[0] ?? '',
  space: text.includes(': ') || text.includes(', ') ? ' ' : '',
});

const endOf = ({ offset, length }: JsonNode): number => offset + length;

/** Adds behind the last child, on a line of its own where that has one. */
function add({ text, step, space }: Layout, node: JsonNode, addition: Addition): Edit {
  const last = node.children?.at(-1);
  const isOpen = last ? atLineEdge(text, last.offset, -1) : step !== '';
  const outer = marginAt(text, node.offset);
  const lineBreak = lineBreakOf(text);
  const margin = last ? marginAt(text, last.offset) : outer + step;
  const whole = JSON.stringify(dataOf(addition), null, isOpen ? step || ' ' : undefined);
  const lines = isOpen ? whole.split('\n').slice(1, -1) : [];
  const child = lines.map((line) => lineBreak + margin + line.slice(step.length || 1)).join('');
  if (!last) {
    const at = node.offset + 1;
    const close = isOpen && text[at] !== '\n' && text[at] !== '\r' ? lineBreak + outer : '';
    return { start: at, end: at, text: (isOpen ? child : whole.slice(1, -1)) + close };
  }
  const start = endOf(last);
  if (!isOpen) {
    const spaced = whole
      .slice(1, -1)
      .replace(/"(?:[^"\\]|\\.)*"|[:,]/g, (part) => (part[0] === '"' ? part : part + space));
    return { start, end: start, text: `,${space}${spaced}` };
  }
  // A comment stays on the line of the value that it is about.
  const [rest = '', comma] =
    /^[ \t]*(,)?[ \t]*(?:\/\/.*)?$/.exec(text.slice(start, lineEnd(text, start))) ?? [];
  return {
    start,
    end: start + rest.length,
    text: `${comma ? '' : ','}${rest}${child}${comma ?? ''}`,
  };
}

function toNode(layout: Layout, node: JsonNode): Node {
  const range = { start: node.offset, end: endOf(node) };
  const slot = (value: NewValue): Slot => {
    if (node.type === 'string') return inQuotes(range);
    return value.isNew && (value.isString || !isJson(value.text)) ? quoting(range) : range;
  };
  const { type, offset: at, children = [] } = node;
  if (type !== 'object' && type !== 'array') {
    return { kind: 'scalar', at, slot, text: () => String(node.value) };
  }
  const entries = children.map((child, index): [string, Node] => {
    const [key, value = child] = type === 'object' ? (child.children ?? []) : [];
    return [String(key?.value ?? index), toNode(layout, value)];
  });
  const kind = type === 'object' ? 'map' : 'list';
  return { kind, at, slot, entries, add: (addition) => add(layout, node, addition) };
}

export function jsonKeys(text: string): Node {
  const errors: ParseError[] = [];
  const root = library('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
  if (!root || errors[0]) throw new NotValid(errors[0]?.offset ?? 0);
  return toNode(layoutOf(text), root);
}
