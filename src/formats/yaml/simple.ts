import type { Range } from '../../base/positions.js';
import { type Hole, HoleCursor, type Site } from '../../escaping/hole.js';
import type { KeyPathTracker } from './key-path.js';
import type { Style, YamlToken } from './lexer.js';

// Most manifests have only lines such as `key:`, `key: scalar` and `- scalar`. There each line
// speaks for itself, and one expression finds the scalars much faster than the lexer.

const MARGIN = String.raw`( *)(?! )((?:- ){0,8})`;
const KEY = String.raw`(\w[\w./-]*:(?: +(?! )|(?=\r?\n|$)))?`;
const SCALAR = String.raw`("[^"\\\r\n]*"|'[^'\r\n]*'|(?:[\w/]|--?\w)[^\s#:]*(?:[: ][^\s#:]+){0,64}|\[\]|\{\})?`;
const REST = String.raw` *(?:(?<!\S)#.*)?(?:\r?\n|$)`;
const LINE = new RegExp(MARGIN + KEY + SCALAR + REST, 'y');
const DOCUMENT_START = /^---\r?\n/;

/** A line with something on it. Its range is that of its scalar, which may be empty. */
export interface Line extends Range {
  at: number;
  indent: number;
  /** Where the key or the scalar starts, behind any dashes. */
  column: number;
  /** With its colon, and the spaces behind that. */
  key: string | undefined;
}

/** Gives each line to `take`, until that says false. False where the document is not that simple. */
export function readSimpleLines(text: string, take: (line: Line) => boolean): boolean {
  // A line that is indented further than this would continue the scalar before it.
  let deepest = Infinity;
  for (let at = DOCUMENT_START.exec(text)?.[0].length ?? 0; at < text.length; at = LINE.lastIndex) {
    LINE.lastIndex = at;
    const line = LINE.exec(text);
    if (line === null) return false;
    const indent = line[1]?.length ?? 0;
    const column = indent + (line[2]?.length ?? 0);
    const key = line[3];
    const scalar = line[4];
    if (key === undefined && column === indent) {
      if (scalar === undefined) continue;
      return false;
    }
    if (indent > deepest) return false;
    deepest = scalar === undefined ? Infinity : key === undefined ? column - 2 : column;
    const start = at + column + (key?.length ?? 0);
    if (!take({ at, indent, column, key, start, end: start + (scalar?.length ?? 0) })) return false;
  }
  return true;
}

export const styleAt = (text: string, start: number): Exclude<Style, 'block'> =>
  text[start] === '"' ? 'double' : text[start] === "'" ? 'single' : 'plain';

/** The scalars that hold the holes, or undefined where the document is not that simple. */
export function simpleScalars(
  text: string,
  holes: readonly Hole[],
  tracker?: KeyPathTracker,
): (Site & YamlToken)[] | undefined {
  const cursor = new HoleCursor(holes);
  const scalars: (Site & YamlToken)[] = [];
  const isSimple = readSimpleLines(text, ({ at, indent, column, key, start, end }) => {
    if (tracker) {
      for (let dash = indent; dash < column; dash += 2) tracker.item(dash);
      if (key !== undefined) tracker.key(column, at + column, at + column + key.indexOf(':'));
      if (end > start) tracker.value(start, end);
    }
    if (!cursor.hasBefore(end)) return true;
    if (cursor.hasBefore(start)) return false;
    scalars.push({
      kind: styleAt(text, start),
      start,
      end,
      flow: undefined,
      previous: key === undefined ? '-' : ':',
      tag: undefined,
      header: -1,
      parentIndent: key === undefined ? column - 2 : column,
      path: tracker?.here,
      holes: cursor.takeBefore(end),
    });
    return true;
  });
  return isSimple && !cursor.hasBefore(Infinity) ? scalars : undefined;
}
