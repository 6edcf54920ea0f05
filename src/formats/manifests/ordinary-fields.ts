import type { Draft } from '../../escaping/draft.js';
import { type Hole, HoleCursor } from '../../escaping/hole.js';
import { withoutKeptReferences } from '../../escaping/sites.js';
import { isInert } from '../yaml/harmless.js';
import { type Line, endsWithEachLine, simpleLineAt } from '../yaml/simple.js';
import { isTyped } from '../yaml/types.js';
import { TYPED_KEYS } from './kubernetes-typed-keys.js';

// A shortcut. Most manifests have only text in fields that take text, and a few well-known numbers.
// A value's own line and the key above it show that, with no table of fields.

/** By the key above, as `keyAbove` gives it, and the own key. A test holds each entry against all the tables. */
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
const INDENT = / */y;

let typedKeys: Set<string> | undefined;
/** Whether some field of this name, or some list or map of this name, does not take every word. */
export const isTypedKey = (key: string): boolean =>
  (typedKeys ??= new Set(TYPED_KEYS.match(/\S+/g))).has(key);

/** The key that holds a line's mapping, with a dash behind it if that is an item of its list. */
function keyAbove(text: string, line: Line): string | undefined {
  // A list may stand at the column of its own key.
  let isItem = line.column > line.indent;
  let limit = line.indent + Number(isItem);
  for (let end = line.at - 1, steps = 0; end > 0 && limit > 0; steps++) {
    if (steps === MOST_LINES_BACK) return undefined;
    const start = text.lastIndexOf('\n', end - 1) + 1;
    INDENT.lastIndex = start;
    if (INDENT.test(text) && INDENT.lastIndex - start < limit) {
      const other = simpleLineAt(text, end);
      if (!other) return undefined;
      if (other.key !== undefined && other.column < limit) return nameOf(other.key) + (isItem ? '-' : '');
      if (other.column > other.indent) [isItem, limit] = [true, other.indent + 1];
    }
    end = start - 1;
  }
  return '';
}

const nameOf = (key: string): string => key.slice(0, key.indexOf(':'));

function isOrdinary(draft: Draft, lines: string, line: Line, holes: Hole[]): boolean {
  const { start, end } = line;
  const above = line.key === undefined ? undefined : keyAbove(lines, line);
  if (line.key === undefined || above === undefined) return false;
  const key = nameOf(line.key);
  const common = isTypedKey(key) ? COMMON_FIELDS.get(`${above} ${key}`) : 'text';
  const isWords = holes.length > 0 && holes.every(({ text }) => isInert(text));
  const isQuoted = draft.text[start] === '"' || draft.text[start] === "'";
  // Argo CD's `values` is YAML, and a string that starts with a bracket may be JSON.
  if (key === 'values') return false;
  if (isQuoted && /^\s*[[{]/.test(draft.text.slice(start + 1, end))) return false;
  if (common === 'text' && isWords) return !isTypedKey(above);
  if (draft.escaper.isInferred || holes.some(({ askedType }) => askedType)) return false;
  const text = draft.fill({ start, end, holes });
  if (/^[1-9]\d{0,8}$/.test(text))
    return (
      COMMON_FIELDS.get(`${above} ${key}`) === 'number' &&
      holes.every(({ mode }) => mode === 'plain')
    );
  return common === 'text' && !isTypedKey(above) && !/^$|^[[{]|\$\$/.test(text) && !isTyped(text);
}

/** True where no rule for manifests has anything to do. False only means that they must look. */
export function hasOnlyOrdinaryFields(draft: Draft): boolean {
  const { holes, defaults } = draft;
  const text = withoutKeptReferences(draft.text);
  if (draft.escaper.target.origin === 'set' || !endsWithEachLine(text)) return false;
  const cursor = new HoleCursor(holes);
  let checkedTo = -1;
  const starts = holes.map(({ offset }) => offset);
  if (defaults.length > 0) {
    for (const { start } of defaults) starts.push(start);
    starts.sort((first, second) => first - second);
  }
  for (const offset of starts) {
    if (offset < checkedTo) continue;
    const line = simpleLineAt(text, offset);
    if (!line || offset < line.start || offset >= line.end) return false;
    if (!isOrdinary(draft, text, line, cursor.takeBefore(line.end))) return false;
    checkedTo = line.end;
  }
  return true;
}
