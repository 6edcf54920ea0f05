import { LIMITS } from '../base/limits.js';
import type { Range } from '../base/positions.js';
import { type ArgsOf, inputError } from '../diagnostics/diagnostic.js';
import { linesOf, skip } from '../parsers/spans.js';

// Parses the options `set` and `images`.

export interface PathStep {
  /** `a`, `["a"]`, `[0]`, `[a=b]`, `[*]` and `[]`. */
  kind: 'key' | 'quoted' | 'index' | 'selector' | 'every' | 'append';
  key: string;
  /** A selector's value. */
  value: string;
  /** The step as the line has it, with its references. */
  spelling: string;
  /** What stands between it and the step before, which is mostly a dot or nothing. */
  separator: string;
  /** It is a key or a selector here, but looks like the syntax of another tool. */
  isOdd?: boolean;
  /** Where the key and the value are in the text of `set`, without their quotes. */
  keyRange?: Range | undefined;
  valueRange?: Range | undefined;
}

export interface SetLine {
  /** Where it starts in the text of `set`. */
  at: number;
  number: number;
  path: string;
  steps: PathStep[];
  /** The steps where `${A}` and `"a"` are just the text of a key, if that makes a difference. */
  literalSteps?: PathStep[] | undefined;
  /** The path is added where it is not there. */
  adds: boolean;
  /** Its template, in the text of `set`. */
  text: Range;
}

export interface SetLines {
  text: string;
  lines: SetLine[];
}

export interface ImageLines {
  text: string;
  /** `text` is the template of a line's reference, and `oldName` what stands before its `=`. */
  lines: { number: number; oldName: Range | undefined; text: Range }[];
}

interface Fault {
  reason: ArgsOf<'bad-set-line'>['reason'];
  at: number;
}

const DOUBLE_QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const QUOTED = `${DOUBLE_QUOTED}|'[^']*'`;
const inBrackets = (inside: string): RegExp =>
  new RegExp(String.raw`\[\s*(?:${inside})\s*\]`, 'dy');
const selector = (equals: string): RegExp =>
  inBrackets(String.raw`(${QUOTED}|[^\]="']+?)\s*${equals}\s*(${QUOTED}|[^\]]*?)`);

/** A step is the first of these that matches. Their groups are its key and its value. */
type Grammar = [kind: PathStep['kind'], pattern: RegExp][];

const LITERAL: Grammar = [
  ['index', inBrackets(String.raw`(\d+)`)],
  ['quoted', inBrackets(`(${QUOTED})`)],
  ['selector', selector('=')],
  ['key', /([^.[\]=]*[^.[\]=\s])/dy],
];

const FULL: Grammar = [
  ['every', inBrackets(String.raw`\*`)],
  ['append', inBrackets('')],
  ['index', inBrackets(String.raw`(\$\{x*\})`)],
  ['quoted', new RegExp(String.raw`(${DOUBLE_QUOTED})(?=\s*[.[=])`, 'dy')],
  ['selector', selector('==?')],
  ...LITERAL,
];

/** Hides the dots, brackets and `=` inside references, such as `${A:=b.c}`. */
const withBlankReferences = (line: string): string =>
  line.replace(/\$\{(?:[^{}]|\{[^{}]*\})*\}/g, ({ length }) => `\${${'x'.repeat(length - 3)}}`);

const JSON_ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g;
/** In the literal reading, `["C:\temp"]` has a backslash and no tab. */
const QUOTE_ESCAPE = /\\["\\]/g;

/** Undoes the escapes of a text that stands behind this character. */
export const unescaped = (text: string, quote: string | undefined, escape = JSON_ESCAPE): string =>
  quote === '"' ? text.replace(escape, (found) => JSON.parse(`"${found}"`) as string) : text;

/** The steps up to the `=`. `line` starts at `offset` in the text of `set`. */
function stepsOf(line: string, offset: number, grammar: Grammar): PathStep[] | Fault {
  const scanned = grammar === FULL ? withBlankReferences(line) : line;
  if (!scanned.includes('=')) return { reason: 'no-equals', at: 0 };
  const steps: PathStep[] = [];
  for (let [at, lastEnd] = [0, 0]; ;) {
    const [kind, pattern] = grammar.find(([, some]) => skip(scanned, some, at) > at) ?? [];
    if (!kind || !pattern) return { reason: line[at] === '[' ? 'brackets' : 'empty-key', at };
    const end = skip(scanned, pattern, at);
    pattern.lastIndex = at;
    const [key, value] = (pattern.exec(scanned)?.indices ?? [])
      .slice(1)
      .map(([from, to] = [0, 0]) => {
        const quote =
          kind !== 'key' && /^(["']).*\1$/.test(line.slice(from, to)) ? line[from] : undefined;
        const [start, stop] = quote ? [from + 1, to - 1] : [from, to];
        return {
          text: unescaped(
            line.slice(start, stop),
            quote,
            grammar === FULL ? JSON_ESCAPE : QUOTE_ESCAPE,
          ),
          start: offset + start,
          end: offset + stop,
        };
      });
    const count = steps.push({
      kind,
      key: (kind === 'index' ? key?.text.replace(/^0+(?=\d)/, '') : key?.text) ?? '',
      value: value?.text ?? '',
      spelling: line.slice(at, end),
      separator: line.slice(lastEnd, at),
      keyRange: key,
      valueRange: value,
    });
    if (count > LIMITS.depth) return { reason: 'too-long', at };
    const next = skip(line, /\s*/y, end);
    if (line[next] === '=') return steps;
    if (line[next] !== '.' && line[next] !== '[') {
      return { reason: next === line.length ? 'no-text' : 'no-dot', at: next };
    }
    [at, lastEnd] = [next + Number(line[next] === '.'), end];
  }
}

export const spellingOf = (steps: readonly PathStep[]): string =>
  steps.map(({ separator, spelling }) => separator + spelling).join('');

/** The path with `[*]` for each key that is called `*`. */
export const withEvery = (steps: readonly PathStep[]): string =>
  steps
    .map(({ separator, spelling }) => (spelling === '*' ? '[*]' : separator + spelling))
    .join('');

/** In the middle of a path, `[]` is yq's `[*]`. With `+` it could mean either. */
function withAppends(steps: PathStep[], adds: boolean): PathStep[] | Fault {
  const last = steps.length - 1;
  const wrong = steps.findIndex(
    ({ kind }, index) => kind === 'append' && adds !== (index === last),
  );
  if (wrong !== -1) return { reason: 'append', at: spellingOf(steps.slice(0, wrong)).length };
  return steps.map((step) => (step.kind === 'append' && !adds ? { ...step, kind: 'every' } : step));
}

function parseLine(text: string, { start, end }: Range, number: number): SetLine {
  // A dot at the start is how yq spells a path.
  const [lead = '', plus] = /^\s*(\+)?\s*\.?/.exec(text.slice(start, end)) ?? [];
  const at = start + lead.length;
  const line = text.slice(at, end).trimEnd();
  const adds = plus !== undefined;
  const full = stepsOf(line, at, FULL);
  const literal = stepsOf(line, at, LITERAL);
  const steps = Array.isArray(full)
    ? withAppends(full, adds)
    : Array.isArray(literal)
      ? literal
      : full;
  // The line is never quoted, as it may be part of a pasted value.
  if (!Array.isArray(steps)) {
    throw inputError('bad-set-line', {
      reason: steps.reason,
      line: number,
      column: lead.length + steps.at + 1,
    });
  }
  const path = spellingOf(steps);
  const mayDiffer =
    Array.isArray(literal) && /\$\{|"|==/.test(path) && spellingOf(literal) === path;
  const range = { start: at + skip(line, /\s*=\s*/y, path.length), end: at + line.length };
  return {
    at,
    number,
    path,
    steps,
    literalSteps: mayDiffer ? literal : undefined,
    adds,
    text: range,
  };
}

/** The lines that are neither blank nor comments. */
function* entriesOf(text: string): Generator<Range & { number: number }> {
  let number = 0;
  for (const range of linesOf(text)) {
    number++;
    if (!/^\s*(?:#|$)/.test(text.slice(range.start, range.end))) yield { ...range, number };
  }
}

export function parseSet(texts: string[]): SetLines {
  const text = texts.join('\n');
  const lines = Array.from(entriesOf(text), (entry) => parseLine(text, entry, entry.number));
  if (lines.length === 0) throw inputError('bad-set-line', { reason: 'empty' });
  return { text, lines };
}

/** A line is checked later, once its references are filled. */
export function parseImages(texts: string[]): ImageLines {
  const text = texts.join('\n');
  const trimmed = (start: number, end: number): Range => {
    const from = Math.min(skip(text, /\s*/y, start), end);
    return { start: from, end: from + text.slice(from, end).trimEnd().length };
  };
  const lines = Array.from(entriesOf(text), ({ start, end, number }) => {
    // Only the line's own `=` renames, so a value that is meant as a tag cannot swap the image.
    const equals = withBlankReferences(text.slice(start, end)).indexOf('=');
    const oldName = equals === -1 ? undefined : trimmed(start, start + equals);
    return { number, oldName, text: trimmed(start + equals + 1, end) };
  });
  if (lines.length === 0) throw inputError('bad-set-line', { reason: 'no-image' });
  return { text, lines };
}

/** How a message names a line. A long word on its own is no path, but may be part of a pasted key. */
export const lineArgs = ({
  path,
  steps,
  number,
}: SetLine): { path?: string; lineNumber: number } => ({
  path: steps.length === 1 && path.length > 40 ? undefined : path,
  lineNumber: number,
});
