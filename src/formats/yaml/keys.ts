import type { ParsedNode } from 'yaml';
import { type Range, lineStart } from '../../base/positions.js';
import { type Node, NotValid, inQuotes } from '../../escaping/keys.js';
import { library } from '../../parsers/libraries.js';
import { skip } from '../../parsers/spans.js';
import { type Style, checkYamlSize } from './lexer.js';
import { type Seat, type YamlNode, collectionNode, scalarNode } from './nodes.js';
import { readSimpleLines, styleAt } from './simple.js';

/** A dash, a key or a scalar of a simple line. `end` is behind a dash or a colon. */
interface Part extends Range {
  kind: 'list' | 'map' | 'scalar';
  column: number;
}

function simpleParts(text: string): Part[] | undefined {
  const parts: Part[] = [];
  const isSimple = readSimpleLines(text, ({ at, indent, column, key, start, end }) => {
    for (let dash = indent; dash < column; dash += 2) {
      parts.push({ kind: 'list', column: dash, start: at + dash, end: at + dash + 1 });
    }
    if (key !== undefined) {
      parts.push({
        kind: 'map',
        column,
        start: at + column,
        end: at + column + key.indexOf(':') + 1,
      });
    }
    if (end > start) parts.push({ kind: 'scalar', column: Infinity, start, end });
    return true;
  });
  return isSimple ? parts : undefined;
}

function simpleScalar(seat: Seat, range: Range): YamlNode {
  const { text } = seat;
  const first = text[range.start];
  if (first === '[' || first === '{') {
    return collectionNode(seat, first === '[' ? 'list' : 'map', [], range, true);
  }
  const style = styleAt(text, range.start);
  const { start, end } = style === 'plain' ? range : inQuotes(range);
  return scalarNode(seat, range, style, () => text.slice(start, end));
}

/** The tree of a document of simple lines, which is several times faster than the parser's. */
function simpleTree(text: string): YamlNode | undefined {
  const parts = simpleParts(text) ?? [];
  let next = 0;
  const read = (owner: Part | undefined): YamlNode => {
    const seat = { text, lead: owner?.end, column: owner?.column };
    const first = parts[next];
    if (first?.kind === 'scalar') return simpleScalar(seat, parts[next++] ?? first);
    // A list may stand at the column of its own key.
    const least = owner ? owner.column + Number(owner.kind !== 'map' || first?.kind !== 'list') : 0;
    if (!first || first.column < least) {
      return scalarNode(seat, { start: seat.lead ?? 0, end: seat.lead ?? 0 }, 'plain', () => '');
    }
    const entries: [string, YamlNode][] = [];
    for (
      let part;
      (part = parts[next]) && part.kind === first.kind && part.column === first.column;
    ) {
      next++;
      const key =
        part.kind === 'map' ? text.slice(part.start, part.end - 1) : String(entries.length);
      entries.push([key, read(part)]);
    }
    const range = { start: first.start, end: entries.at(-1)?.[1].end ?? first.end };
    return collectionNode(seat, first.kind, entries, range, false);
  };
  const root = parts.length > 0 ? read(undefined) : undefined;
  return next === parts.length ? root : undefined;
}

const STYLES: Record<string, Style> = {
  PLAIN: 'plain',
  QUOTE_DOUBLE: 'double',
  QUOTE_SINGLE: 'single',
};
const TO_INDICATOR = /(?:\s|#.*)*/y;

function toNode(node: ParsedNode | null, seat: Seat, fallback: number): YamlNode {
  const { isAlias, isMap, isScalar } = library('yaml');
  const { text } = seat;
  if (!node) return scalarNode(seat, { start: fallback, end: fallback }, 'plain', () => '');
  const [start, end] = node.range;
  if (isAlias(node)) return { kind: 'alias', at: start, end, slot: () => 'alias' };
  if (isScalar(node)) {
    const style = STYLES[node.type ?? ''] ?? 'block';
    return scalarNode(seat, { start, end }, style, () => node.source, node.tag);
  }
  const isFlow = node.flow === true;
  const column = isFlow ? undefined : start - lineStart(text, start);
  let from = start;
  const seatBehind = (indicator: string): Seat => {
    const at = skip(text, TO_INDICATOR, from);
    return { text, lead: text[at] === indicator ? at + 1 : undefined, column };
  };
  const entries = isMap(node)
    ? node.items.map(({ key, value }): [string, YamlNode] => {
        from = key?.range[1] ?? from;
        return [isScalar(key) ? key.source : '', toNode(value, seatBehind(':'), from)];
      })
    : node.items.map((item, index): [string, YamlNode] => {
        const child = toNode(item, seatBehind('-'), from);
        from = child.end;
        return [String(index), child];
      });
  const range = { start, end: isFlow ? end : (entries.at(-1)?.[1].end ?? end) };
  return collectionNode(seat, isMap(node) ? 'map' : 'list', entries, range, isFlow);
}

export function yamlKeys(text: string, isWholeFile: boolean): Node | undefined {
  const simple = simpleTree(text);
  if (simple) return simple;
  checkYamlSize(text.length);
  const options = {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  } as const;
  const { contents, errors } = library('yaml').parseDocument(text, options);
  if (errors[0]) throw new NotValid(errors[0].pos[0]);
  const seat = { text, lead: undefined, column: undefined };
  if (contents && contents.range[1] > contents.range[0]) return toNode(contents, seat, 0);
  return isWholeFile
    ? collectionNode(seat, 'map', [], { start: 0, end: text.length }, false)
    : undefined;
}
