import { type Range, rangeAt } from '../../base/positions.js';
import type { Draft } from '../../escaping/draft.js';
import { readBlock } from './block.js';
import type { Scalar } from './locate.js';

/** A scalar's text as its reader gets it, with an `x` for each value. */
export interface Content {
  text: string;
  /** Where each of the scalar's holes is in `text`. */
  offsets: number[];
  /** Where a stretch of `text` is spelt in the draft. */
  sourceOf(range: Range): Range;
}

/** A stretch of the content, and the stretch of the draft that spells it. */
interface Run extends Range {
  source: Range;
}

const ESCAPES: Record<string, string> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
};

const FOLD = String.raw`(?<![ \t])[ \t]*(?:\r?\n[ \t]*)+`;
const SPECIAL = {
  plain: new RegExp(FOLD, 'g'),
  single: new RegExp(`''|${FOLD}`, 'g'),
  double: new RegExp(String.raw`\\(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|\r?\n[ \t]*|[^x])|${FOLD}`, 'g'),
};

function decode(spelling: string): string {
  if (spelling === "''") return "'";
  if (spelling[0] !== '\\') return '\n'.repeat(spelling.split('\n').length - 2) || ' ';
  if (spelling.includes('\n')) return '';
  const rest = spelling.slice(1);
  return rest.length > 1
    ? String.fromCharCode(parseInt(rest.slice(1), 16))
    : (ESCAPES[rest] ?? rest);
}

type Add = (text: string, start: number, end: number) => void;

function readFlowScalar(draft: Draft, site: Scalar, style: keyof typeof SPECIAL, add: Add): void {
  const edge = style === 'plain' ? 0 : 1;
  const [start, end] = [site.start + edge, site.end - edge];
  let copied = start;
  for (const { 0: spelling, index } of draft.text.slice(start, end).matchAll(SPECIAL[style])) {
    add(draft.text.slice(copied, start + index), copied, start + index);
    copied = start + index + spelling.length;
    add(decode(spelling), start + index, copied);
  }
  add(draft.text.slice(copied, end), copied, end);
}

function readBlockScalar(draft: Draft, site: Scalar, add: Add): void {
  const { indent, folded } = readBlock(draft, site);
  const lines = draft.text.slice(site.start, site.end).split('\n');
  let at = site.start;
  lines.forEach((whole, index) => {
    const line = whole.slice(indent).replace(/\r$/, '');
    const folds = folded && /^\S/.test(line) && /^\S/.test(lines[index + 1]?.slice(indent) ?? '');
    const start = at + Math.min(indent, whole.length);
    add(line, start, start + line.length);
    at += whole.length + 1;
    const nextStart = at + Math.min(indent, lines[index + 1]?.length ?? 0);
    add(folds ? ' ' : '\n', start + line.length, Math.min(nextStart, site.end));
  });
}

export function contentOf(draft: Draft, site: Scalar): Content {
  const runs: Run[] = [];
  let text = '';
  const add: Add = (part, start, end) => {
    if (part !== '')
      runs.push({ start: text.length, end: (text += part).length, source: { start, end } });
  };
  const { kind } = site;
  if (kind === 'block' || kind === 'comment') readBlockScalar(draft, site, add);
  else readFlowScalar(draft, site, kind, add);
  let index = 0;
  const offsets = site.holes.map(({ offset }) => {
    while ((runs[index]?.source.end ?? Infinity) <= offset) index++;
    const run = runs[index];
    return run ? Math.min(run.start + offset - run.source.start, run.end - 1) : text.length;
  });
  const sourceAt = (offset: number): number => {
    const run = rangeAt(runs, offset);
    return run ? run.source.start + offset - run.start : (runs.at(-1)?.source.end ?? site.start);
  };
  const sourceOf = ({ start, end }: Range): Range => {
    const last = end > start ? rangeAt(runs, end - 1) : undefined;
    return { start: sourceAt(start), end: last?.end === end ? last.source.end : sourceAt(end) };
  };
  return { text, offsets, sourceOf };
}
