import type { AST } from 'toml-eslint-parser';
import type { Edit } from '../../escaping/hole.js';
import {
  type Added,
  type Addition,
  InvalidDocument,
  type KeyNode,
  type NewValue,
  PLACEHOLDER,
  type Refusal,
  type ValuePlace,
  chainOf,
  hasOneItemPerLine,
  isAddition,
  linesAfter,
  linesAfterItem,
  marginAt,
  typedPlace,
} from '../../escaping/keys.js';
import { isValue, parseToml } from './read.js';

const spellKey = (key: string): string => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key));
const spellKeys = (keys: readonly string[]): string => keys.map(spellKey).join('.');

function inline(addition: Added): string {
  // TOML has no null.
  if (!isAddition(addition)) return addition === PLACEHOLDER ? '0' : JSON.stringify(addition);
  return Array.isArray(addition) ? `{ ${pair([], addition)} }` : `[${inline(addition.item)}]`;
}

/** `a.b = value`, with dotted keys as far as the addition is a chain. */
function pair(prefix: readonly string[], addition: Added): string {
  if (!Array.isArray(addition)) return inline(addition);
  const pairs = addition.map(({ key, value }) =>
    Array.isArray(value) && value.length === 1
      ? pair([...prefix, key], value)
      : `${spellKeys([...prefix, key])} = ${inline(value)}`,
  );
  return pairs.join(', ');
}

type Adder = (addition: Addition) => Edit | Refusal;

const table = (at: number, add: Adder, kind: 'map' | 'list' = 'map'): KeyNode => ({
  kind,
  at,
  entries: [],
  placeFor: () => 'table',
  add,
});

/** Builds the tree of one document, whose tables may be spread over it. */
class Tables {
  private readonly children = new Map<KeyNode, Map<string, KeyNode>>();

  constructor(private readonly text: string) {}

  read([top]: AST.TOMLProgram['body']): KeyNode {
    const { text } = this;
    const pairs = top.body.filter((item) => item.type === 'TOMLKeyValue');
    const root = table(0, (addition) =>
      (chainOf(addition)?.length ?? 0) > 1
        ? this.newSection([], addition)
        : linesAfter(text, pairs.at(-1)?.range[1] ?? 0, [pair([], addition)]),
    );
    this.fill(root, pairs, (end, added) => linesAfter(text, end, [added]));
    for (const section of top.body.filter((item) => item.type === 'TOMLTable')) {
      const { resolvedKey, range, body } = section;
      const node = resolvedKey.reduce<KeyNode>((parent, key, index) => {
        const path = resolvedKey.slice(0, index + 1).filter((part) => typeof part === 'string');
        return this.child(parent, String(key), () =>
          typeof resolvedKey[index + 1] === 'number'
            ? table(range[0], () => 'table-array', 'list')
            : table(range[0], (addition) => this.newSection(path, addition)),
        );
      }, root);
      node.add = (addition) => linesAfter(text, range[1], [pair([], addition)]);
      this.fill(node, body, (end, added) => linesAfter(text, end, [added]));
    }
    return root;
  }

  private newSection(path: string[], addition: Addition): Edit {
    const keys = chainOf(addition);
    const header = spellKeys([...path, ...(keys ?? []).slice(0, -1)]);
    const lines = [`[${header}]`, keys ? `${spellKeys(keys.slice(-1))} = 0` : pair([], addition)];
    return linesAfter(this.text, this.text.length, this.text ? ['', ...lines] : lines);
  }

  private child(parent: KeyNode, key: string, make: () => KeyNode): KeyNode {
    const known = this.children.get(parent) ?? new Map<string, KeyNode>();
    this.children.set(parent, known);
    let node = known.get(key);
    if (!node) {
      known.set(key, (node = make()));
      parent.entries?.push([key, node]);
    }
    return node;
  }

  private fill(
    parent: KeyNode,
    pairs: AST.TOMLKeyValue[],
    append: (end: number, added: string) => Edit,
  ): void {
    for (const { key, value, range } of pairs) {
      const keys = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
      keys.reduce((node, name, index) => {
        const add: Adder = (addition) => append(range[1], pair(keys.slice(0, index + 1), addition));
        const isLast = index === keys.length - 1;
        return this.child(node, name, () => (isLast ? this.value(value) : table(range[0], add)));
      }, parent);
    }
  }

  private value(value: AST.TOMLContentNode): KeyNode {
    const [start, end] = value.range;
    const isString = value.type === 'TOMLValue' && value.kind === 'string';
    const old = { start, end, quoteWidth: isString ? (value.multiline ? 3 : 1) : 0 };
    const placeFor = (given: NewValue): ValuePlace => typedPlace(this.text, old, given, isValue);
    const source = (): string => this.text.slice(start, end);
    const text = (): string => (isString ? value.value : source());
    const holds = (given: string): boolean => given === text() || given === source();
    if (value.type === 'TOMLValue') {
      const isNumber = value.kind === 'integer' || value.kind === 'float';
      const type = isString ? 'string' : isNumber ? 'number' : 'other';
      return { kind: 'scalar', at: start, type, text, holds, placeFor };
    }
    const isList = value.type === 'TOMLArray';
    const append = (at: number, added: string): Edit => ({
      start: at,
      end: at,
      text: `, ${added}`,
    });
    const add: Adder = (addition) => {
      const added = 'item' in addition ? inline(addition.item) : pair([], addition);
      const children: AST.TOMLNode[] = isList ? value.elements : value.body;
      const items = children.map(({ range }) => ({ start: range[0], end: range[1] }));
      const last = items.at(-1);
      if (!last) return { start: start + 1, end: start + 1, text: added };
      return hasOneItemPerLine(this.text, start, items)
        ? linesAfterItem(this.text, last.end, [marginAt(this.text, last.start) + added])
        : append(last.end, added);
    };
    const node: KeyNode = {
      kind: isList ? 'list' : 'map',
      at: start,
      entries: [],
      holds,
      placeFor,
      add,
    };
    if (isList)
      node.entries = value.elements.map((item, index) => [String(index), this.value(item)]);
    else this.fill(node, value.body, append);
    return node;
  }
}

export function tomlKeys(text: string): KeyNode {
  const program = parseToml(text);
  if (typeof program === 'number') throw new InvalidDocument(program);
  return new Tables(text).read(program.body);
}
