import { type Hole, HoleCursor, type Site } from '../../escaping/draft.js';
import type { Piece } from './lexer.js';

// Most manifests have only lines such as `key:`, `key: scalar` and `- scalar`. There each line
// speaks for itself, and one expression finds the scalars much faster than the lexer.

const MARGIN = String.raw`( *)(?! )((?:- ){0,8})`;
const KEY = String.raw`(\w[\w./-]*:(?: +(?! )|(?=\r?\n|$)))?`;
const SCALAR = String.raw`("[^"\\\r\n]*"|'[^'\r\n]*'|[\w/][^\s#:]*(?:[: ][^\s#:]+){0,64}|\[\]|\{\})?`;
const REST = String.raw` *(?:(?<!\S)#.*)?(?:\r?\n|$)`;
const LINE = new RegExp(MARGIN + KEY + SCALAR + REST, 'y');
const DOCUMENT_START = /^---\r?\n/;

/** The scalars that hold the holes, or undefined where the document is not that simple. */
export function simpleScalars(text: string, holes: readonly Hole[]): (Site & Piece)[] | undefined {
  const cursor = new HoleCursor(holes);
  const scalars: (Site & Piece)[] = [];
  // A line that is indented further than this would continue the scalar before it.
  let deepest = Infinity;
  for (let at = DOCUMENT_START.exec(text)?.[0].length ?? 0; at < text.length; at = LINE.lastIndex) {
    LINE.lastIndex = at;
    const line = LINE.exec(text);
    if (line === null) return undefined;
    const indent = line[1]?.length ?? 0;
    const column = indent + (line[2]?.length ?? 0);
    const key = line[3];
    const scalar = line[4];
    if (key === undefined && column === indent) {
      if (scalar === undefined) continue;
      return undefined;
    }
    if (indent > deepest) return undefined;
    const parentIndent = key === undefined ? column - 2 : column;
    deepest = scalar === undefined ? Infinity : parentIndent;
    const start = at + column + (key?.length ?? 0);
    const end = start + (scalar?.length ?? 0);
    if (!cursor.hasBefore(end)) continue;
    if (cursor.hasBefore(start)) return undefined;
    const kind = text[start] === '"' ? 'double' : text[start] === "'" ? 'single' : 'plain';
    const previous = key === undefined ? '-' : ':';
    scalars.push({
      kind,
      start,
      end,
      flow: undefined,
      previous,
      tag: undefined,
      header: -1,
      parentIndent,
      holes: cursor.takeBefore(end),
    });
  }
  return cursor.hasBefore(Infinity) ? undefined : scalars;
}
