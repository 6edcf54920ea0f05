import type { Draft } from '../../escaping/draft.js';
import type { Hole } from '../../escaping/hole.js';
import { type Node, linesAfter } from '../../escaping/keys.js';
import { flatMap } from '../lines.js';

export function refuseInName(draft: Draft, holes: readonly Hole[]): void {
  draft.place(holes, { reason: 'env-name', isSafe: (value) => /^[\w.-]*$/.test(value) });
}

/** An env file's entries, to which `+` adds a line that starts with `prefix`. */
export function envMap(text: string, entries: [string, Node][], prefix: string): Node {
  return flatMap(entries, (name) =>
    /^[A-Za-z_][\w.-]*$/.test(name)
      ? linesAfter(text, text.length, [`${prefix}${name}=`])
      : 'env-name',
  );
}
