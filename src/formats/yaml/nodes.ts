import { type Range, lineBreakOf, lineEnd, lineStart } from '../../base/positions.js';
import type { Edit } from '../../escaping/hole.js';
import {
  type Added,
  type Addition,
  type KeyNode,
  type NewValue,
  type Refusal,
  type ValuePlace,
  hasOneItemPerLine,
  insideQuotes,
  isAddition,
  linesAfter,
  linesAfterItem,
  marginAt,
  withQuotes,
} from '../../escaping/keys.js';
import { isJson } from '../../parsers/json.js';
import { atLineEdge, skip } from '../../parsers/spans.js';
import { isInert } from './harmless.js';
import type { Style } from './lexer.js';
import { NEEDS_ESCAPE } from './quoted.js';
import { isTyped, keepsItsType } from './types.js';

// The nodes of a YAML document for `set`, whichever reader found them.

export interface YamlNode extends KeyNode {
  /** Behind its last character. */
  readonly end: number;
}

/** What a node knows of the key or the dash that it belongs to. */
export interface Owner {
  /** The whole document. */
  source: string;
  /** Behind the colon or the dash, if there is one. */
  indicatorEnd: number | undefined;
  /** The column of the key or the dash, or undefined in a flow collection. */
  column: number | undefined;
}

const spell = (word: string): string =>
  /^[A-Za-z_][\w./-]*$/.test(word) && !isTyped(word) ? word : JSON.stringify(word);

function inFlow(added: Added): string {
  if (!isAddition(added)) return typeof added === 'string' ? spell(added) : String(added);
  if (!Array.isArray(added)) return `[${inFlow(added.item)}]`;
  return `{${added.map(({ key, value }) => `${spell(key)}: ${inFlow(value)}`).join(', ')}}`;
}

const INDENTED_MAPPING = /^( *)[^\s#-].*:\r?\n\1( +)[^\s#-]/m;
const INDENTED_LIST = /^( *)[^\s#-].*:\r?\n\1( *)- /m;

/** How far the file indents a mapping, or a list, under its key. */
const indentFor = (source: string, addition: Addition): string =>
  (Array.isArray(addition) ? INDENTED_MAPPING : INDENTED_LIST).exec(source)?.[2] ?? '  ';

function inBlock(source: string, added: Added): string[] {
  if (!isAddition(added)) return [inFlow(added)];
  if (!Array.isArray(added)) {
    return inBlock(source, added.item).map((line, index) => (index === 0 ? '- ' : '  ') + line);
  }
  return added.flatMap(({ key, value }) =>
    isAddition(value)
      ? [`${spell(key)}:`, ...inBlock(source, value).map((line) => indentFor(source, value) + line)]
      : `${spell(key)}: ${inFlow(value)}`,
  );
}

const indented = (lines: string[], column: number): string[] =>
  lines.map((line) => ' '.repeat(column) + line);

/** Anchors and tags. In a flow collection, a comma or a bracket ends one. */
const PROPERTIES = /(?:[ \t]+(?:!<[^>\s]*>|[&!][^\s,[\]{}]*))*/y;
const NULL = /^(?:null|Null|NULL|~|)$/;

/** An unquoted value. The engine would drop an empty item, and refuse to quote a line of its own. */
function unquoted(
  source: string,
  place: ValuePlace,
  value: NewValue,
  wasString: boolean,
): ValuePlace {
  const { text, type } = value;
  if (type === 'bare') return place;
  const isAlone = !place.before && atLineEdge(source, place.start, -1);
  const keepsType = keepsItsType(text) || (/^[[{]/.test(text) && isJson(text));
  const isString = wasString || type === 'string' || (value.isNew && !keepsType);
  const isPlainWord = isInert(text) || (value.isNew && spell(text) === text);
  const standsAlone = isPlainWord || (!isString && !value.prefersString && keepsType);
  if (!value.isRaw && (text === '' || (isAlone && !standsAlone))) return withQuotes(place);
  // JSON as jq prints it ends at the margin, where YAML would take it for the end of the parent.
  const indentsRaw =
    value.isRaw && /^[[{][^]*\n[\]}]\s*$/.test(text) && marginAt(source, place.start) !== '';
  return { ...place, isString, indentsRaw };
}

/** What each of YAML's own tags can stand before. */
const TAG_TAKES: Record<string, (value: NewValue) => boolean> = {
  str: ({ type }) => type !== 'bare',
  int: ({ text }) => /^[-+]?(?:\d[\d_]*|0x[\dA-Fa-f_]+|0o[0-7_]+|0b[01_]+)$/.test(text),
  float: ({ text }) =>
    /^[-+]?(?:[\d.][\d_.]*(?:e[-+]?\d+)?|\.inf|\.nan)$/i.test(text) && isTyped(text),
  bool: ({ text }) => /^(?:true|false|yes|no|on|off)$/i.test(text),
  null: ({ text }) => NULL.test(text),
  map: ({ text }) => text.startsWith('{') && isJson(text),
  seq: ({ text }) => text.startsWith('[') && isJson(text),
};

/** Takes away a tag such as `!!int` where the new value is not of its type. */
function withFittingTag(
  owner: Owner,
  tag: string | undefined,
  place: ValuePlace,
  value: NewValue,
): ValuePlace {
  const name = /^tag:yaml\.org,2002:(\w+)$/.exec(tag ?? '')?.[1];
  if (!name || !Object.hasOwn(TAG_TAKES, name) || value.isRaw) return place;
  if (TAG_TAKES[name]?.(value) && (value.type !== 'string' || name === 'str')) return place;
  const start = owner.source.lastIndexOf(`!!${name}`, place.start);
  if (start < (owner.indicatorEnd ?? 0)) return place;
  const between = owner.source.slice(start + name.length + 2, place.start) + (place.before ?? '');
  return { ...place, start, before: between.replace(/^[ \t]+/, '') };
}

/** Keeps a block scalar where one can spell the value. */
function blockPlace(source: string, { start, end }: Range, value: NewValue): ValuePlace {
  const headerEnd = lineEnd(source, start);
  const [header = ''] = /^[|>][-+\d]*/.exec(source.slice(start, headerEnd)) ?? [];
  const comment = source.slice(start + header.length, headerEnd);
  const body = source.slice(headerEnd, end);
  const margin = /\n( +)[^ \r\n]/.exec(body)?.[1];
  // A blank line at the end is content too, if it is longer than the margin.
  let last = lineEnd(source, headerEnd + body.trimEnd().length);
  const blankLines = last;
  for (const { 0: line, index } of source.slice(blankLines, end).matchAll(/[^\r\n]+/g)) {
    if (line.length > (margin?.length ?? Infinity)) last = blankLines + index + line.length;
  }
  const range = { start, end: last };
  if (value.type === 'bare') return { ...range, after: comment };
  const content = value.text.replace(/\n$/, '');
  const addsLineBreak = content !== value.text;
  const fits =
    /^\S(?:[^]*\S)?$/.test(content) &&
    !NEEDS_ESCAPE.test(content) &&
    (!addsLineBreak || range.end < source.length);
  if (!fits || margin === undefined || /\d/.test(header))
    return withQuotes({ ...range, after: comment });
  const before = `${header.charAt(0)}${addsLineBreak ? '' : '-'}${comment}${lineBreakOf(source)}${margin}`;
  return { ...range, before, addsLineBreak, isString: true };
}

export class YamlScalar implements YamlNode {
  readonly kind = 'scalar';
  readonly at: number;
  readonly end: number;
  private readonly isEmpty: boolean;

  constructor(
    private readonly owner: Owner,
    { start, end }: Range,
    private readonly style: Style,
    private readonly content: string,
    readonly tag?: string,
  ) {
    const { source, indicatorEnd } = owner;
    this.isEmpty = style === 'plain' && start === end;
    this.at =
      this.isEmpty && indicatorEnd !== undefined ? skip(source, PROPERTIES, indicatorEnd) : start;
    this.end = this.isEmpty ? this.at : end;
  }

  get type(): KeyNode['type'] {
    const { content, tag } = this;
    if (tag ? tag.endsWith(':str') : this.style !== 'plain') return 'string';
    if (tag) return /:(?:int|float)$/.test(tag) ? 'number' : 'other';
    if (NULL.test(content)) return 'null';
    if (!isTyped(content)) return 'string';
    return /^(?!\d{4}-)[-+]?\.?\d/.test(content) ? 'number' : 'other';
  }

  /** It is a block whose last line of text ends the file, with no line break. */
  get isUnendedBlock(): boolean {
    const { source } = this.owner;
    if (this.style !== 'block' || this.end < source.length) return false;
    const lastLine = source.slice(lineStart(source, this.end));
    const margin = /\n( *)[^ \r\n]/.exec(source.slice(this.at))?.[1];
    return margin !== undefined && lastLine.length > margin.length;
  }

  /** The parser gives an unended block a final line break. YAML's rules, Go and Python do not. */
  text(): string {
    return this.isUnendedBlock ? this.content.replace(/\n$/, '') : this.content;
  }

  placeFor(value: NewValue): ValuePlace | Refusal {
    const place = this.placeBehindTag(value);
    return typeof place === 'string' ? place : withFittingTag(this.owner, this.tag, place, value);
  }

  private placeBehindTag(value: NewValue): ValuePlace | Refusal {
    const { style, isEmpty, content, owner } = this;
    const range = { start: this.at, end: this.end };
    if (style === 'block') return blockPlace(owner.source, range, value);
    if (style !== 'plain') return value.type === 'bare' ? range : insideQuotes(range);
    if (isEmpty && owner.indicatorEnd === undefined) return 'no-colon';
    // Few readers take `y`, `n` or `=` for anything but a string.
    const wasString = this.type === 'string' || (!this.tag && /^(?:[yn]|[^\w~]+)$/i.test(content));
    return unquoted(owner.source, { ...range, before: isEmpty ? ' ' : '' }, value, wasString);
  }

  /** A key with no value takes what is added below it. */
  add(addition: Addition): Edit | Refusal {
    const { end } = this;
    const { source, indicatorEnd, column } = this.owner;
    if (this.type !== 'null') return 'through-scalar';
    if (column === undefined && !this.isEmpty)
      return { start: this.at, end, text: inFlow(addition) };
    if (indicatorEnd === undefined) return 'no-colon';
    const start = skip(source, PROPERTIES, indicatorEnd);
    if (column === undefined) return { start, end, text: ` ${inFlow(addition)}` };
    const step = indentFor(source, addition).length || (source[indicatorEnd - 1] === '-' ? 2 : 0);
    const lines = linesAfter(source, end, indented(inBlock(source, addition), column + step));
    return { start, end: lines.end, text: source.slice(end, lines.start) + lines.text };
  }
}

export class YamlCollection implements YamlNode {
  readonly at: number;
  readonly end: number;
  merged: KeyNode[] | undefined;

  constructor(
    private readonly owner: Owner,
    readonly kind: 'map' | 'list',
    readonly entries: [string, YamlNode][],
    { start, end }: Range,
    private readonly isFlow: boolean,
    readonly tag?: string,
  ) {
    this.at = start;
    this.end = end;
  }

  holds(text: string): boolean {
    return this.owner.source.slice(this.at, this.end) === text;
  }

  placeFor(value: NewValue): ValuePlace | Refusal {
    const { at: start, end } = this;
    const { source, indicatorEnd } = this.owner;
    if (this.isFlow)
      return withFittingTag(
        this.owner,
        this.tag,
        unquoted(source, { start, end }, value, false),
        value,
      );
    if (indicatorEnd === undefined) return 'document';
    // Its anchor stays, and so does a comment on the line of its key.
    const between = source.slice(indicatorEnd, start);
    const anchor = /\s(&\S+)/.exec(between.replace(/(?<!\S)#.*/g, ''))?.[1];
    const before = anchor ? ` ${anchor} ` : ' ';
    const after = /^[^\n#]*?([ \t]+#.*)/.exec(between)?.[1] ?? '';
    const last = source[end - 1] === '\n' ? start + source.slice(start, end).trimEnd().length : end;
    return unquoted(
      source,
      { start: indicatorEnd, end: lineEnd(source, last), before, after },
      value,
      false,
    );
  }

  add(addition: Addition): Edit | Refusal {
    const { source } = this.owner;
    if (this.isFlow) return this.addInFlow(addition);
    const column = this.at - lineStart(source, this.at);
    const lines = indented(inBlock(source, addition), column);
    const last = lastLeaf(this);
    if (last instanceof YamlScalar && last.isUnendedBlock)
      return afterUnendedBlock(source, last.at, lines);
    // Spaces at the end of the file would become one more line of a block with `+`.
    const end = atLineEdge(source, this.end, -1) ? lineStart(source, this.end) : this.end;
    return linesAfter(source, end, lines);
  }

  private addInFlow(addition: Addition): Edit | Refusal {
    const { source } = this.owner;
    // YAML takes `{{ toYaml .Values.labels }}` for a mapping.
    if (source.startsWith('{{', this.at)) return 'helm';
    const added = inFlow(addition).slice(1, -1);
    const items = this.entries.map(([, { at, end }]) => ({ start: at, end }));
    const last = items.at(-1);
    if (!last) return { start: this.at + 1, end: this.at + 1, text: added };
    // `[a: 1]` has a mapping with no braces, which can have only one key.
    if (this.kind === 'map' && source[this.at] !== '{')
      return {
        start: this.at,
        end: last.end,
        text: `{${source.slice(this.at, last.end)}, ${added}}`,
      };
    return hasOneItemPerLine(source, this.at, items)
      ? linesAfterItem(source, last.end, [marginAt(source, last.start) + added])
      : { start: last.end, end: last.end, text: `, ${added}` };
  }
}

function lastLeaf(node: KeyNode): KeyNode {
  const last = node.entries?.at(-1)?.[1];
  return last ? lastLeaf(last) : node;
}

/** The block is about to get a final line break, so a `-` in its header keeps that out of its value. */
function afterUnendedBlock(source: string, start: number, lines: readonly string[]): Edit {
  const edit = linesAfter(source, source.length, lines);
  const block = source.slice(start);
  if (/^.\d?-/.test(block)) return edit;
  return { ...edit, start, text: block.replace(/^(.)\+?(\d?)\+?/, '$1$2-') + edit.text };
}
