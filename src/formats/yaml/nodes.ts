import { type Range, lineBreakOf, lineEnd, lineStart } from '../../base/positions.js';
import type { Edit } from '../../escaping/hole.js';
import {
  type Addition,
  type NewValue,
  type Node,
  PENDING,
  type Refusal,
  type Slot,
  inQuotes,
  linesAfter,
  quoting,
} from '../../escaping/keys.js';
import { isJson } from '../../parsers/json.js';
import { atLineEdge, skip } from '../../parsers/spans.js';
import { isInert } from './harmless.js';
import type { Style } from './lexer.js';
import { NEEDS_ESCAPE } from './quoted.js';
import { isTyped, keepsItsType } from './types.js';

// The nodes of a YAML document for `set`, whichever reader found them.

export interface YamlNode extends Node {
  /** Behind its last character. */
  end: number;
}

/** Where a node stands. */
export interface Seat {
  text: string;
  /** Behind the colon or the dash that leads to it, if one does. */
  lead: number | undefined;
  /** The column of its key or dash, or undefined in a flow collection. */
  column: number | undefined;
}

const spell = (word: string): string =>
  /^[A-Za-z_][\w./-]*$/.test(word) && !isTyped(word) ? word : JSON.stringify(word);

function inFlow(addition: Addition): string {
  if (typeof addition === 'string') return addition === PENDING ? 'null' : spell(addition);
  if (!Array.isArray(addition)) return `[${inFlow(addition.item)}]`;
  return `{${addition.map(({ key, value }) => `${spell(key)}: ${inFlow(value)}`).join(', ')}}`;
}

/** How far the file indents a mapping, and a list, under its key. */
function stepIn(text: string, addition: Addition): string {
  const first = Array.isArray(addition) ? '[^\\s#-]' : '- ';
  return (
    new RegExp(`^( *)[^\\s#-].*:\\r?\\n\\1( ${first === '- ' ? '*' : '+'})${first}`, 'm').exec(
      text,
    )?.[2] ?? '  '
  );
}

function inBlock(text: string, addition: Addition): string[] {
  if (typeof addition === 'string') return [inFlow(addition)];
  if (!Array.isArray(addition)) {
    return inBlock(text, addition.item).map((line, index) => (index === 0 ? '- ' : '  ') + line);
  }
  return addition.flatMap(({ key, value }) =>
    typeof value === 'string'
      ? `${spell(key)}: ${inFlow(value)}`
      : [`${spell(key)}:`, ...inBlock(text, value).map((line) => stepIn(text, value) + line)],
  );
}

const indented = (lines: string[], column: number): string[] =>
  lines.map((line) => ' '.repeat(column) + line);

const PROPERTIES = /(?:[ \t]+[&!]\S*)*/y;

/** An unquoted value. The engine would drop an empty item, and refuse to quote a line of its own. */
function unquoted(text: string, slot: Slot, value: NewValue, isString: boolean): Slot {
  const isAlone = !slot.before && atLineEdge(text, slot.start, -1);
  const keepsType = keepsItsType(value.text) || (/^[[{]/.test(value.text) && isJson(value.text));
  const string = isString || (value.isNew && !keepsType);
  const standsAlone = isInert(value.text) || (!string && !value.isString && keepsType);
  if (!value.isRaw && (value.text === '' || (isAlone && !standsAlone))) return quoting(slot);
  return { ...slot, isString: string };
}

/** Keeps a block scalar where one can spell the value. */
function blockSlot(text: string, { start, end }: Range, value: NewValue): Slot {
  const headerEnd = lineEnd(text, start);
  const [header = ''] = /^[|>][-+\d]*/.exec(text.slice(start, headerEnd)) ?? [];
  const tail = text.slice(start + header.length, headerEnd);
  const body = text.slice(headerEnd, end);
  const last = headerEnd + body.trimEnd().length;
  const range = { start, end: lineEnd(text, last) };
  const margin = /\n( +)\S/.exec(body)?.[1];
  const content = value.text.replace(/\n$/, '');
  const chomp = content !== value.text;
  const fits =
    /^\S(?:[^]*\S)?$/.test(content) &&
    !NEEDS_ESCAPE.test(content) &&
    (!chomp || range.end < text.length);
  if (!fits || margin === undefined || /\d/.test(header)) return quoting({ ...range, after: tail });
  const before = `${header.charAt(0)}${chomp ? '' : '-'}${tail}${lineBreakOf(text)}${margin}`;
  return { ...range, before, chomp, isString: true };
}

export function scalarNode(
  seat: Seat,
  range: Range,
  style: Style,
  content: () => string,
  tag?: string,
): YamlNode {
  const { text, lead, column } = seat;
  const source = text.slice(range.start, range.end);
  const isEmpty = style === 'plain' && source === '';
  const at = isEmpty && lead !== undefined ? skip(text, PROPERTIES, lead) : range.start;
  const end = isEmpty ? at : range.end;
  const slot = (value: NewValue): Slot | Refusal => {
    if (style === 'block') return blockSlot(text, range, value);
    if (style !== 'plain') return inQuotes(range);
    if (isEmpty && lead === undefined) return 'no-colon';
    const isString = tag
      ? tag.endsWith(':str')
      : !isEmpty && !(isTyped(source) && /[\w~]/.test(source) && !/^[yn]$/i.test(source));
    return unquoted(text, { start: at, end, before: isEmpty ? ' ' : '' }, value, isString);
  };
  const node: YamlNode = { kind: 'scalar', at, end, text: content, slot };
  if (style !== 'plain' || lead === undefined || !/^(?:null|~|)$/.test(source)) return node;
  // A key with no value takes what is added below it.
  node.add = (addition) => {
    const start = skip(text, PROPERTIES, lead);
    if (column === undefined) return { start, end, text: ` ${inFlow(addition)}` };
    const step = stepIn(text, addition).length || (text[lead - 1] === '-' ? 2 : 0);
    const lines = linesAfter(text, end, indented(inBlock(text, addition), column + step));
    return { start, end: lines.end, text: text.slice(end, lines.start) + lines.text };
  };
  return node;
}

export function collectionNode(
  seat: Seat,
  kind: 'map' | 'list',
  entries: [string, YamlNode][],
  { start, end }: Range,
  isFlow: boolean,
): YamlNode {
  const { text, lead } = seat;
  const lastEnd = entries.at(-1)?.[1].end;
  const slot = (value: NewValue): Slot | Refusal => {
    if (isFlow) return unquoted(text, { start, end }, value, false);
    if (lead === undefined) return 'document';
    const between = text.slice(lead, start);
    const before = `${/\s&\S+/.exec(between.replace(/#.*/g, ''))?.[0].replace(/^\s/, ' ') ?? ''} `;
    const after = /^[^\n#]*?([ \t]+#.*)/.exec(between)?.[1] ?? '';
    const stop =
      text[end - 1] === '\n' ? start + text.slice(start, end).trimEnd().length : lineEnd(text, end);
    return unquoted(text, { start: lead, end: stop, before, after }, value, false);
  };
  const add = (addition: Addition): Edit => {
    if (!isFlow) {
      const column = start - lineStart(text, start);
      return linesAfter(text, end, indented(inBlock(text, addition), column));
    }
    const at = lastEnd ?? start + 1;
    return { start: at, end: at, text: (lastEnd ? ', ' : '') + inFlow(addition).slice(1, -1) };
  };
  return { kind, at: start, end, entries, slot, add };
}
