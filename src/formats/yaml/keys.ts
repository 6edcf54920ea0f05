import type { ParsedNode } from 'yaml';
import { type Range, lineStart } from '../../base/positions.js';
import { InvalidDocument, type KeyNode } from '../../escaping/keys.js';
import { shortcuts } from '../../escaping/shortcuts.js';
import { library } from '../../parsers/libraries.js';
import { skip } from '../../parsers/spans.js';
import { type Style, checkYamlSize } from './lexer.js';
import { type Owner, YamlCollection, type YamlNode, YamlScalar } from './nodes.js';
import { readSimpleLines, styleAt } from './simple.js';

/** A dash, a key or a scalar of a simple line. `end` is behind a dash or a colon. */
interface Part extends Range {
  kind: 'list' | 'map' | 'scalar';
  column: number;
}

function simpleParts(text: string): Part[] | undefined {
  const parts: Part[] = [];
  const isSimple = readSimpleLines(text, ({ at, indent, column, colon, start, end }) => {
    for (let dash = indent; dash < column; dash += 2) {
      parts.push({ kind: 'list', column: dash, start: at + dash, end: at + dash + 1 });
    }
    if (colon !== undefined)
      parts.push({ kind: 'map', column, start: at + column, end: colon + 1 });
    if (end > start) parts.push({ kind: 'scalar', column: Infinity, start, end });
    return true;
  });
  return isSimple ? parts : undefined;
}

const emptyScalar = (owner: Owner, at: number): YamlNode =>
  new YamlScalar(owner, { start: at, end: at }, 'plain', '');

function simpleScalar(owner: Owner, range: Range): YamlNode {
  const { source } = owner;
  const first = source[range.start];
  if (first === '[' || first === '{') {
    return new YamlCollection(owner, first === '[' ? 'list' : 'map', [], range, true);
  }
  const style = styleAt(source, range.start);
  const quote = Number(style !== 'plain');
  return new YamlScalar(owner, range, style, source.slice(range.start + quote, range.end - quote));
}

/** A shortcut: the tree of a document of simple lines, which is several times faster than the parser's. */
function simpleTree(source: string): YamlNode | undefined {
  const parts = simpleParts(source) ?? [];
  let next = 0;
  const read = (parent: Part | undefined): YamlNode => {
    const owner = { source, indicatorEnd: parent?.end, column: parent?.column };
    const first = parts[next];
    if (first?.kind === 'scalar') return simpleScalar(owner, parts[next++] ?? first);
    // A list may stand at the column of its own key.
    const least = parent
      ? parent.column + Number(parent.kind !== 'map' || first?.kind !== 'list')
      : 0;
    if (!first || first.column < least) return emptyScalar(owner, parent?.end ?? 0);
    const entries: [string, YamlNode][] = [];
    for (
      let part;
      (part = parts[next]) && part.kind === first.kind && part.column === first.column;
    ) {
      next++;
      const key =
        part.kind === 'map' ? source.slice(part.start, part.end - 1) : String(entries.length);
      entries.push([key, read(part)]);
    }
    const range = { start: first.start, end: entries.at(-1)?.[1].end ?? first.end };
    return new YamlCollection(owner, first.kind, entries, range, false);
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

/** Turns the parser's nodes into ours. */
class ParsedTree {
  private readonly anchors = new Map<string, YamlNode>();

  /** `fallback` is where a node stands that has no text at all. */
  read(parsed: ParsedNode | null, owner: Owner, fallback: number): YamlNode {
    if (!parsed) return emptyScalar(owner, fallback);
    const node = this.nodeOf(parsed, owner);
    if (parsed.anchor) this.anchors.set(parsed.anchor, node);
    return node;
  }

  private nodeOf(parsed: ParsedNode, owner: Owner): YamlNode {
    const { isAlias, isMap, isScalar } = library('yaml');
    const { source } = owner;
    const [start, end] = parsed.range;
    if (isAlias(parsed)) {
      const target = this.anchors.get(parsed.source);
      return { kind: 'alias', at: start, end, target, placeFor: () => 'alias' };
    }
    if (isScalar(parsed)) {
      const style = STYLES[parsed.type ?? ''] ?? 'block';
      return new YamlScalar(owner, { start, end }, style, parsed.source, parsed.tag);
    }
    const isFlow = parsed.flow === true;
    const column = isFlow ? undefined : start - lineStart(source, start);
    let from = start;
    const ownerBehind = (indicator: string): Owner => {
      const at = skip(source, TO_INDICATOR, from);
      return { source, indicatorEnd: source[at] === indicator ? at + 1 : undefined, column };
    };
    const entries = isMap(parsed)
      ? parsed.items.map(({ key, value }): [string, YamlNode] => {
          from = key?.range[1] ?? from;
          return [isScalar(key) ? key.source : '', this.read(value, ownerBehind(':'), from)];
        })
      : parsed.items.map((item, index): [string, YamlNode] => {
          const child = this.read(item, ownerBehind('-'), from);
          from = child.end;
          return [String(index), child];
        });
    const range = { start, end: isFlow ? end : (entries.at(-1)?.[1].end ?? end) };
    const node = new YamlCollection(
      owner,
      isMap(parsed) ? 'map' : 'list',
      entries,
      range,
      isFlow,
      parsed.tag,
    );
    const merges = entries.filter(([key]) => key === '<<').map(([, value]) => value);
    if (merges.length > 0) {
      node.merged = merges.flatMap((value) =>
        value.kind === 'list' ? (value.entries ?? []).map(([, item]) => item) : value,
      );
    }
    return node;
  }
}

export function yamlKeys(source: string, isWholeFile: boolean): KeyNode | undefined {
  const simple = shortcuts.areOn ? simpleTree(source) : undefined;
  if (simple) return simple;
  checkYamlSize(source.length);
  const { contents, errors } = library('yaml').parseDocument(source, {
    schema: 'failsafe',
    // A tag such as `!!omap` would otherwise change the nodes below it.
    resolveKnownTags: false,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  if (errors[0]) throw new InvalidDocument(errors[0].pos[0]);
  const owner = { source, indicatorEnd: undefined, column: undefined };
  if (contents && contents.range[1] > contents.range[0])
    return new ParsedTree().read(contents, owner, 0);
  return isWholeFile
    ? new YamlCollection(owner, 'map', [], { start: 0, end: source.length }, false)
    : undefined;
}
