import { type Node, NotValid, inQuotes, linesAfter } from '../../escaping/keys.js';
import { isBadLine, splitEnvLines } from '../../parsers/env-lines.js';
import { flatMap, leaf } from '../flat-keys.js';
import { split } from './literal.js';

/** An env file's entries, to which `+` adds a line that starts with `prefix`. */
function envMap(text: string, entries: [string, Node][], prefix: string): Node {
  return flatMap(entries, (name) =>
    /^[A-Za-z_][\w.-]*$/.test(name)
      ? linesAfter(text, text.length, [`${prefix}${name}=`])
      : 'env-name',
  );
}

export function envKeys(text: string): Node {
  const entries: [string, Node][] = [];
  let name = { start: 0, end: 0 };
  for (const { kind, start, end } of splitEnvLines(text)) {
    if (isBadLine(kind)) throw new NotValid(start);
    if (kind === 'name') name = { start, end };
    else if (kind !== 'comment') {
      // An empty value stands before the white space that leads to its comment.
      const from = start === end && text[start] === '#' ? text.indexOf('=', name.end) + 1 : start;
      const slot =
        kind === 'plain' ? { start: from, end: from + end - start } : inQuotes({ start, end });
      entries.push([text.slice(name.start, name.end), leaf(slot)]);
    }
  }
  const prefix = /export\s+$/.test(text.slice(Math.max(0, name.start - 20), name.start))
    ? 'export '
    : '';
  return envMap(text, entries, prefix);
}

export function literalEnvKeys(text: string): Node {
  const entries: [string, Node][] = [];
  let name = '';
  for (const { kind, start, end } of split(text)) {
    if (kind === 'name') name = text.slice(start, end);
    else if (kind === 'value') entries.push([name, leaf({ start, end })]);
  }
  return envMap(text, entries, '');
}
