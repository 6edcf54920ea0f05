import type { Node as JsonNode, ParseError } from 'jsonc-parser';
import { lineBreakOf } from '../../base/positions.js';
import type { Edit } from '../../escaping/hole.js';
import {
  type Added,
  type Addition,
  type Entry,
  InvalidDocument,
  type KeyNode,
  type NewValue,
  type ValuePlace,
  isAddition,
  linesAfterItem,
  marginAt,
  typedPlace,
} from '../../escaping/keys.js';
import { isJson } from '../../parsers/json.js';
import { library } from '../../parsers/libraries.js';
import { atLineEdge } from '../../parsers/spans.js';

function dataOf(added: Added): unknown {
  if (!isAddition(added)) return added;
  if (!Array.isArray(added)) return [dataOf(added.item)];
  return Object.fromEntries(added.map(({ key, value }) => [key, dataOf(value)]));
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

const inOneLine = ({ space }: Layout, addition: Addition): string =>
  JSON.stringify(dataOf(addition)).replace(/"(?:[^"\\]|\\.)*"|[:,]/g, (part) =>
    part[0] === '"' ? part : part + space,
  );

/** Adds behind the last child, on a line of its own where that has one. */
function add(layout: Layout, node: JsonNode, addition: Addition): Edit {
  const { text, step, space } = layout;
  const last = node.children?.at(-1);
  const isOpen = last ? atLineEdge(text, last.offset, -1) : step !== '';
  const outer = marginAt(text, node.offset);
  const lineBreak = lineBreakOf(text);
  const margin = last ? marginAt(text, last.offset) : outer + step;
  const whole = JSON.stringify(dataOf(addition), null, isOpen ? step || ' ' : undefined);
  const lines = isOpen ? whole.split('\n').slice(1, -1) : [];
  const child = lines.map((line) => margin + line.slice(step.length || 1));
  if (!last) {
    const at = node.offset + 1;
    const close = isOpen && text[at] !== '\n' && text[at] !== '\r' ? lineBreak + outer : '';
    const added = isOpen ? ['', ...child].join(lineBreak) : whole.slice(1, -1);
    return { start: at, end: at, text: added + close };
  }
  const start = endOf(last);
  if (isOpen) return linesAfterItem(text, start, child);
  return { start, end: start, text: `,${space}${inOneLine(layout, addition).slice(1, -1)}` };
}

function toNode(layout: Layout, node: JsonNode): KeyNode {
  const { type, offset: at, children = [] } = node;
  const end = endOf(node);
  const old = { start: at, end, quoteWidth: Number(type === 'string') };
  const placeFor = (value: NewValue): ValuePlace => typedPlace(layout.text, old, value, isJson);
  const holds = (text: string): boolean =>
    text === node.value || text.trim() === layout.text.slice(at, end);
  if (type !== 'object' && type !== 'array') {
    const scalarType = type === 'string' || type === 'number' || type === 'null' ? type : 'other';
    return {
      kind: 'scalar',
      at,
      type: scalarType,
      placeFor,
      holds,
      text: () => String(node.value),
      // Null takes what is added below it.
      add: (addition) =>
        type === 'null' ? { start: at, end, text: inOneLine(layout, addition) } : 'through-scalar',
    };
  }
  const entries = children.map((child, index): Entry => {
    const [key, value = child] = type === 'object' ? (child.children ?? []) : [];
    return [String(key?.value ?? index), toNode(layout, value)];
  });
  const kind = type === 'object' ? 'map' : 'list';
  return { kind, at, placeFor, holds, entries, add: (addition) => add(layout, node, addition) };
}

export function jsonKeys(text: string): KeyNode {
  const errors: ParseError[] = [];
  const root = library('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
  if (!root || errors[0]) throw new InvalidDocument(errors[0]?.offset ?? 0);
  return toNode(layoutOf(text), root);
}
