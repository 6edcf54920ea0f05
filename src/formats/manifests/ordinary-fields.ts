import type { Draft } from '../../escaping/draft.js';
import { type Hole, HoleCursor } from '../../escaping/hole.js';
import { withoutKeptReferences } from '../../escaping/sites.js';
import { areInert } from '../yaml/harmless.js';
import { type Line, endsWithEachLine, indentAt, lineAt } from '../yaml/simple.js';
import { isTyped } from '../yaml/types.js';
import { TYPED_KEYS } from './kubernetes-typed-keys.js';

// A shortcut. Most manifests have only text in fields that take text, and a few well-known numbers.
// A value's own line and the key above it show that, with no table of fields.

/**
 * Each entry is the key above, as `keyAbove` gives it, and then the field's own key. So `env- value`
 * is `value` in an item of the list `env`. A test checks each entry against all the tables.
 */
export const COMMON_FIELDS: ReadonlyMap<string, 'text' | 'number'> = new Map([
  ['env- value', 'text'],
  ['spec replicas', 'number'],
  ['spec minReplicas', 'number'],
  ['spec maxReplicas', 'number'],
  ['ports- containerPort', 'number'],
  ['ports- port', 'number'],
  ['ports- targetPort', 'number'],
  ['httpGet port', 'number'],
  ['tcpSocket port', 'number'],
  ['port number', 'number'],
]);

/** The full rules are faster than a longer look back for each value. */
const MOST_LINES_BACK = 64;

let typedKeys: Set<string> | undefined;
/** Whether some field of this name, or some list or map of this name, does not take every word. */
export const isTypedKey = (key: string): boolean =>
  (typedKeys ??= new Set(TYPED_KEYS.match(/\S+/g))).has(key);

const keyOf = (text: string, { at, column, colon }: Line): string => text.slice(at + column, colon);

/** The key that holds a line's mapping, with a dash behind it if that is an item of its list. */
function keyAbove(text: string, line: Line): string | undefined {
  let isItem = line.column > line.indent;
  // A list may stand at the column of its own key.
  let limit = line.indent + Number(isItem);
  for (let { at } = line, steps = 0; at > 0 && limit > 0; steps++) {
    if (steps === MOST_LINES_BACK) return undefined;
    at = at > 1 ? text.lastIndexOf('\n', at - 2) + 1 : 0;
    if (indentAt(text, at) >= limit) continue;
    const other = lineAt(text, at);
    if (other.colon !== undefined && other.column < limit)
      return isItem ? `${keyOf(text, other)}-` : keyOf(text, other);
    if (other.column === other.indent) continue;
    isItem = true;
    limit = other.indent + 1;
  }
  return '';
}

const isPlain = ({ mode, askedType }: Hole): boolean => mode === 'plain' && !askedType;
/** Empty, a list, a mapping, a string that may be JSON, or dollars that the kubelet halves. */
const NEEDS_A_LOOK = /^$|^["']?\s*[[{]|\$\$/;

function isOrdinary(draft: Draft, lines: string, line: Line, holes: Hole[]): boolean {
  const { start, end } = line;
  const key = keyOf(lines, line);
  const above = keyAbove(lines, line);
  // Argo CD's `values` is YAML.
  if (above === undefined || key === 'values' || isTypedKey(above)) return false;
  const commonType = COMMON_FIELDS.get(`${above} ${key}`);
  const takesText = !isTypedKey(key) || commonType === 'text';
  const isQuoted = lines[start] === '"' || lines[start] === "'";
  if (takesText && !isQuoted && holes.length > 0 && areInert(holes)) return true;
  if (draft.escaper.isInferred) return false;
  const text = draft.fill({ start, end, holes });
  if (/^[1-9]\d{0,8}$/.test(text)) return commonType === 'number' && holes.every(isPlain);
  return takesText && !NEEDS_A_LOOK.test(text) && !isTyped(text);
}

/** True if the rules for manifests surely have nothing to do. False means that they must run. */
export function hasOnlyOrdinaryFields(draft: Draft): boolean {
  const { holes, defaults } = draft;
  const text = withoutKeptReferences(draft.text);
  if (!endsWithEachLine(text)) return false;
  const cursor = new HoleCursor(holes);
  const starts = holes.map(({ offset }) => offset);
  if (defaults.length > 0) {
    for (const { start } of defaults) starts.push(start);
    starts.sort((first, second) => first - second);
  }
  let checkedTo = -1;
  return starts.every((offset) => {
    if (offset < checkedTo) return true;
    const line = lineAt(text, text.lastIndexOf('\n', offset - 1) + 1);
    if (line.colon === undefined || offset < line.start || offset >= line.end) return false;
    checkedTo = line.end;
    return isOrdinary(draft, text, line, cursor.takeBefore(line.end));
  });
}
