import { type Hole, HoleCursor, type Site } from '../../escaping/hole.js';
import type { KeyPathTracker } from './key-path.js';
import type { YamlToken } from './lexer.js';
import { type Line, REST, readSimpleLines, styleAt } from './simple.js';

// A shortcut for the lexer. Beside simple lines, it reads `[a, b]` and `{a: b}` on one line, and
// block scalars with nothing unusual about them.

const ITEM = String.raw`"[^"\\\r\n]*"|'[^'\r\n]*'|(?:[\w/]|--?\w)[\w./=@+%-]*`;
const listOf = (item: string): string => String.raw` *${item}(?: *, *${item}){0,63} *`;
const SEQUENCE = String.raw`\[${listOf(`(?:${ITEM})`)}\]`;
const MAPPING = String.raw`\{${listOf(String.raw`\w[\w./-]*: +(?:${ITEM})`)}\}`;
const FLOW = new RegExp(`(${SEQUENCE}|${MAPPING})${REST.source}`, 'y');
const ITEMS = new RegExp(ITEM, 'g');
const BLOCK_HEADER = /[|>]-?\r?\n(?=( +)\S)/y;
const BLOCK_LINE = /( *)(.*)(?:\r?\n|$)/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The end of the last line of a block whose lines start at `margin`. */
function blockEnd(text: string, start: number, margin: number): number | undefined {
  let end = start;
  for (let at = start; at < text.length; at = BLOCK_LINE.lastIndex) {
    const [line, spaces = '', rest = ''] = matchAt(BLOCK_LINE, text, at) ?? [];
    if (line === undefined || /^\s/.test(rest) || (rest === '' && spaces !== '')) return undefined;
    if (rest === '') continue;
    if (spaces.length < margin) break;
    end = at + line.length;
  }
  return end;
}

/** The scalars that hold the holes, or undefined where the document is not that simple. */
export function simpleScalars(
  text: string,
  holes: readonly Hole[],
  tracker?: KeyPathTracker,
): (Site & YamlToken)[] | undefined {
  const cursor = new HoleCursor(holes);
  const scalars: (Site & YamlToken)[] = [];

  const enter = ({ at, indent, column, colon }: Line): void => {
    if (!tracker) return;
    for (let dash = indent; dash < column; dash += 2) tracker.item(dash);
    if (colon !== undefined) tracker.key(column, at + column, colon);
  };
  const parentIndentOf = ({ colon, column }: Line): number =>
    colon === undefined ? column - 2 : column;

  const takeScalar = (line: Line, header = -1): boolean => {
    const { start, end } = line;
    enter(line);
    if (end > start) tracker?.value(start, end);
    if (!cursor.hasBefore(end)) return true;
    if (cursor.hasBefore(start)) return false;
    scalars.push({
      kind: header === -1 ? styleAt(text, start) : 'block',
      start,
      end,
      flow: undefined,
      previous: line.colon === undefined ? '-' : ':',
      tag: undefined,
      header,
      parentIndent: parentIndentOf(line),
      path: tracker?.here,
      holes: cursor.takeBefore(end),
    });
    return true;
  };

  const takeBlock = (line: Line): number | undefined => {
    const [header, margin = ''] = matchAt(BLOCK_HEADER, text, line.start) ?? [];
    if (header === undefined || margin.length <= parentIndentOf(line)) return undefined;
    const start = line.start + header.length;
    const end = blockEnd(text, start, margin.length);
    return end !== undefined && takeScalar({ ...line, start, end }, line.start) ? end : undefined;
  };

  const takeFlow = (line: Line): number | undefined => {
    const [all, flow = ''] = matchAt(FLOW, text, line.start) ?? [];
    if (all === undefined || cursor.hasBefore(line.start + all.length)) return undefined;
    enter(line);
    if (tracker && flow.startsWith('[')) {
      tracker.open('[');
      for (const { 0: item, index } of flow.matchAll(ITEMS))
        tracker.value(line.start + index, line.start + index + item.length);
      tracker.close();
    }
    return line.start + all.length;
  };

  const isSimple = readSimpleLines(text, takeScalar, (line) => takeFlow(line) ?? takeBlock(line));
  return isSimple && !cursor.hasBefore(Infinity) ? scalars : undefined;
}
