import type { Node } from 'yaml';
import { isJson } from '../parsers/json.js';
import { library } from '../parsers/libraries.js';
import { type Assignment, badValues, commentAfter } from './assignment.js';
import { type Tree, flatten } from './tree.js';

type Child = [key: string, tree: Tree, offset: number];

const offsetOf = (node: unknown): number => (node as Node | null)?.range?.[0] ?? 0;

/** `anchors` grows in document order, so an alias finds the last anchor before it. */
function toTree(node: unknown, anchors: Map<string, Tree>, source: string): Tree {
  const { isAlias, isMap, isNode, isScalar, isSeq } = library('yaml');
  if (isAlias(node)) {
    const tree = anchors.get(node.source);
    if (tree) return tree;
    throw badValues('alias', offsetOf(node));
  }
  if (isNode(node) && node.tag !== undefined && !node.tag.startsWith('tag:yaml.org')) {
    throw badValues('tag', offsetOf(node));
  }
  let tree: Tree;
  if (isSeq(node)) {
    const items = node.items.map((item, index): Child => [
      String(index),
      toTree(item, anchors, source),
      offsetOf(item),
    ]);
    tree = { isList: true, children: () => items };
  } else if (isMap(node)) {
    const pairs = node.items.map(({ key, value }): Child => {
      if (isScalar(key)) return [String(key.value), toTree(value, anchors, source), offsetOf(key)];
      throw badValues('complex-key', offsetOf(node));
    });
    let merged: Child[] | undefined;
    tree = { isList: false, children: () => (merged ??= withMerges(pairs)) };
  } else {
    const text = isScalar(node) ? (node.source ?? '') : '';
    const bare = !isScalar(node) || node.type === 'PLAIN';
    tree = {
      text,
      json: bare && (text === '' || isJson(text)) ? text || 'null' : JSON.stringify(text),
      cutAt: bare && isScalar(node) ? commentAfter(source, node.range?.[1] ?? 0) : undefined,
    };
  }
  if (isNode(node) && node.anchor) anchors.set(node.anchor, tree);
  return tree;
}

/** Replaces `<<` with the entries that it brings in. The mapping's own entries win. */
function withMerges(pairs: Child[]): Child[] {
  const entries = pairs.filter(([key]) => key !== '<<');
  const keys = new Set(entries.map(([key]) => key));
  for (const [key, tree] of pairs) {
    if (key !== '<<' || 'text' in tree) continue;
    for (const source of tree.isList ? tree.children().map(([, item]) => item) : [tree]) {
      for (const child of 'text' in source ? [] : source.children()) {
        if (!keys.has(child[0])) entries.push(child);
        keys.add(child[0]);
      }
    }
  }
  return entries;
}

/** Reads a mapping. The failsafe schema keeps each scalar as it is spelt. */
export function fromYaml(given: string): Assignment[][] {
  // The parser knows only line ends with a line feed.
  const text = given.includes('\n') ? given : given.replaceAll('\r', '\n');
  const { parseDocument, isMap } = library('yaml');
  const options = { schema: 'failsafe', uniqueKeys: false, prettyErrors: false } as const;
  const { contents, errors } = parseDocument(text, options);
  if (errors[0] || !isMap(contents)) {
    const offset = errors[0]?.pos[0] ?? offsetOf(contents);
    throw badValues('not-mapping', offset);
  }
  return [flatten(toTree(contents, new Map(), text))];
}
