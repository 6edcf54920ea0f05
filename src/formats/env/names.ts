import type { Draft } from '../../escaping/draft.js';
import type { Hole } from '../../escaping/hole.js';
import { asItIs } from '../../escaping/judge.js';
import { type Node, linesAfter } from '../../escaping/keys.js';
import { flatMap } from '../lines.js';

export function refuseInName(draft: Draft, holes: readonly Hole[]): void {
  for (const hole of holes) {
    if (/^[\w.-]*$/.test(hole.text)) continue;
    draft.judge.refuse(hole, `cannot be part of a name. To insert it as it is, ${asItIs(hole)}.`);
  }
}

/** An env file's entries, to which `+` adds a line that starts with `prefix`. */
export function envMap(text: string, entries: [string, Node][], prefix: string): Node {
  return flatMap(entries, (name) =>
    /^[A-Za-z_][\w.-]*$/.test(name)
      ? linesAfter(text, text.length, [`${prefix}${name}=`])
      : 'it is not a name that an env file can hold',
  );
}
