import { LIMITS } from '../base/limits.js';
import type { Range } from '../base/positions.js';
import { type ArgsOf, inputError } from '../diagnostics/diagnostic.js';
import { linesOf, skip } from '../parsers/spans.js';

/** One step of a path. Its range is its spelling there, without a dot before it. */
export type PathStep = Range &
  (
    | { kind: 'key' | 'quoted' | 'index'; key: string }
    | { kind: 'selector'; key: string; value: string }
  );

export interface SetLine {
  /** Where it starts in the text of `set`. */
  at: number;
  number: number;
  path: string;
  steps: PathStep[];
  /** The path is added where it is not there. */
  adds: boolean;
  /** Its template, in the text of `set`. */
  text: Range;
}

export interface SetLines {
  text: string;
  lines: SetLine[];
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"|'[^']*'`;
const BRACKET = new RegExp(
  String.raw`\[\s*(?:(\d+)|(${QUOTED})|(${QUOTED}|[^\]="']+?)\s*=\s*(${QUOTED}|[^\]]*?))\s*\]`,
  'y',
);
const KEY = /[^.[\]=]+/y;

const unquoted = (word: string): string =>
  /^(["']).*\1$/.test(word)
    ? word.slice(1, -1).replace(word[0] === '"' ? /\\(["\\])/g : /(?!)/g, '$1')
    : word;

function stepAt(line: string, start: number): PathStep | undefined {
  if (line[start] !== '[') {
    const key = line.slice(start, skip(line, KEY, start)).trimEnd();
    return key === '' ? undefined : { kind: 'key', key, start, end: start + key.length };
  }
  BRACKET.lastIndex = start;
  const [whole, index, quoted, key = '', value = ''] = BRACKET.exec(line) ?? [];
  if (whole === undefined) return undefined;
  const range = { start, end: start + whole.length };
  if (index !== undefined) return { kind: 'index', key: String(Number(index)), ...range };
  if (quoted !== undefined) return { kind: 'quoted', key: unquoted(quoted), ...range };
  return { kind: 'selector', key: unquoted(key), value: unquoted(value), ...range };
}

/** The steps up to the `=`. A line is never quoted, as it may be part of a pasted value. */
function stepsOf(
  line: string,
  fail: (at: number, reason: ArgsOf<'bad-set-line'>['reason']) => never,
): PathStep[] {
  if (!line.includes('=')) fail(0, 'no-equals');
  const steps: PathStep[] = [];
  for (let at = 0; ;) {
    const step = stepAt(line, at);
    if (!step) fail(at, line[at] === '[' ? 'brackets' : 'empty-key');
    if (steps.push(step) > LIMITS.depth) fail(at, 'too-long');
    const next = skip(line, /\s*/y, step.end);
    if (line[next] === '=') return steps;
    if (line[next] !== '.' && line[next] !== '[') {
      fail(next, next === line.length ? 'no-text' : 'no-dot');
    }
    at = next + Number(line[next] === '.');
  }
}

/** Reads the `set` option. */
export function parseSet(texts: string[]): SetLines | undefined {
  if (texts.length === 0) return undefined;
  const text = texts.join('\n');
  const lines = [...linesOf(text)].flatMap(({ start, end }, index): SetLine[] => {
    const whole = text.slice(start, end);
    if (/^\s*(?:#|$)/.test(whole)) return [];
    // A dot at the start is how yq spells a path.
    const [lead = '', plus] = /^\s*(\+)?\s*\.?/.exec(whole) ?? [];
    const at = start + lead.length;
    const line = text.slice(at, end).trimEnd();
    const steps = stepsOf(line, (column, reason) => {
      throw inputError('bad-set-line', {
        reason,
        line: index + 1,
        column: lead.length + column + 1,
      });
    });
    const path = line.slice(0, steps.at(-1)?.end);
    const range = { start: at + skip(line, /\s*=\s*/y, path.length), end: at + line.length };
    return [{ at, number: index + 1, path, steps, adds: plus !== undefined, text: range }];
  });
  if (lines.length === 0) throw inputError('bad-set-line', { reason: 'empty' });
  return { text, lines };
}

/** A long word on its own is no path, but may be a line of a key that was pasted in. */
export const lineArgs = ({
  path,
  steps,
  number,
}: SetLine): { path?: string; lineNumber: number } => ({
  path: steps.length === 1 && path.length > 40 ? undefined : path,
  lineNumber: number,
});
