import { LIMITS } from '../base/limits.js';
import { type Assignment, pastLimit } from './assignment.js';

/** A JSON or YAML value, with its scalars as they were spelt. Children are read on demand. */
export type Tree =
  | { text: string; json: string; cutAt?: number | undefined }
  | { isList: boolean; children: () => [key: string, tree: Tree, offset: number][] };

/** Names a mapping's values: a nested one as its JSON text, and its leaves under dotted names. */
export function flatten(root: Tree): Assignment[] {
  const assignments: Assignment[] = [];
  let size = 0;

  // Aliases can repeat a subtree without end, so the work is counted.
  const add = (name: string, tree: Tree, offset: number, depth: number): string => {
    if (depth > LIMITS.depth) throw pastLimit('depth', offset);
    if (assignments.length >= LIMITS.names) throw pastLimit('names', offset);
    const cutAt = 'text' in tree ? tree.cutAt : undefined;
    const assignment = { name, value: '', offset, cutAt };
    assignments.push(assignment);
    let json: string;
    if ('text' in tree) [assignment.value, json] = [tree.text, tree.json];
    else {
      const items = tree.children().map(([key, child, at]) => {
        const item = add(`${name}.${key}`, child, at, depth + 1);
        return tree.isList ? item : `${JSON.stringify(key)}:${item}`;
      });
      json = assignment.value = tree.isList ? `[${items.join(',')}]` : `{${items.join(',')}}`;
    }
    size += name.length + json.length;
    if (size > LIMITS.resultBytes) throw pastLimit('valuesFile', offset);
    return json;
  };

  if ('text' in root) return assignments;
  for (const [key, tree, offset] of root.children()) add(key, tree, offset, 1);
  return assignments;
}
