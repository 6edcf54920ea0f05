import type { Node, ParseError } from 'jsonc-parser';
import { library } from '../parsers/libraries.js';
import { type Assignment, badValues } from './assignment.js';
import { type Tree, flatten } from './tree.js';

function toTree(node: Node, text: string): Tree {
  const children = node.children ?? [];
  if (node.type === 'array') {
    return {
      isList: true,
      children: () =>
        children.map((item, index) => [String(index), toTree(item, text), item.offset]),
    };
  }
  if (node.type === 'object') {
    return {
      isList: false,
      children: () =>
        children.flatMap(({ children: [key, value] = [] }) =>
          key && value ? [[String(key.value), toTree(value, text), key.offset]] : [],
        ),
    };
  }
  const json = text.slice(node.offset, node.offset + node.length);
  return { text: node.type === 'string' ? String(node.value) : json, json };
}

/** Reads an object, or an array of objects. Each object gives one group of assignments. */
export function fromJson(text: string): Assignment[][] {
  const errors: ParseError[] = [];
  const root = library('jsonc-parser').parseTree(text, errors, { allowTrailingComma: true });
  const errorAt = errors[0]?.offset;
  if (!root) throw badValues('not-json', errorAt ?? 0);
  if (errorAt !== undefined) {
    const isAfter = errorAt >= root.offset + root.length && text.slice(errorAt).trim() !== '';
    throw badValues(isAfter ? 'after-json' : 'not-json', errorAt);
  }
  return (root.type === 'array' ? (root.children ?? []) : [root]).map((node) => {
    if (node.type === 'object') return flatten(toTree(node, text));
    throw badValues('not-objects', node.offset);
  });
}
