import { LIMITS } from '../../base/limits.js';
import type { Draft } from '../../escaping/draft.js';
import { type Hole, HoleCursor, type Site } from '../../escaping/hole.js';
import { withoutKeptReferences } from '../../escaping/sites.js';
import { atLineEdge } from '../../parsers/spans.js';
import { type KeyPath, KeyPathTracker } from './key-path.js';
import { Reader, type YamlToken } from './lexer.js';
import { simpleScalars } from './simple.js';
import { firstError } from './validity.js';

export interface Layout {
  scalars: (Site & YamlToken)[];
  /** Unquoted references with nothing else on their line. */
  alone: (Site & YamlToken)[];
  /** Holes in anchors, tags, headers and comments. */
  elsewhere: Hole[];
  valid: boolean;
}

/** The runs of holes that fill a line of an unquoted scalar by themselves. */
function linesOfHoles(text: string, site: Site & YamlToken): (Site & YamlToken)[] {
  const lines: (Site & YamlToken)[] = [];
  for (let index = 0, first; (first = site.holes[index]);) {
    const start = first.offset;
    const from = index;
    let end = start;
    while (site.holes[index]?.offset === end) [index, end] = [index + 1, end + 1];
    if (!atLineEdge(text, start, -1)) continue;
    if (
      atLineEdge(text, end, 1) ||
      (end === site.end && /^[ \t]+#/.test(text.slice(end, end + 200)))
    ) {
      lines.push({ ...site, start, end, holes: site.holes.slice(from, index) });
    }
  }
  return lines;
}

function read(
  text: string,
  holes: Hole[],
  tracker?: KeyPathTracker,
): Omit<Layout, 'alone' | 'valid'> & { suspect: boolean } {
  const reader = new Reader(text, tracker);
  const cursor = new HoleCursor(holes);
  const scalars: (Site & YamlToken)[] = [];
  const elsewhere: Hole[][] = [];
  for (const piece of reader.pieces()) {
    if (piece.kind === 'comment' || !cursor.hasBefore(piece.end)) continue;
    elsewhere.push(cursor.takeBefore(piece.start));
    const inside = cursor.takeBefore(piece.end);
    if (inside.length > 0) scalars.push({ ...piece, holes: inside });
  }
  elsewhere.push(cursor.takeBefore(Infinity));
  return { scalars, elsewhere: elsewhere.flat(), suspect: reader.suspect };
}

function blanked(text: string, ranges: readonly Site[]): string {
  let result = '';
  for (const { start, end } of ranges) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

/** Finds where each hole of a draft stands. */
export function locate(draft: Draft): Layout {
  let text = withoutKeptReferences(draft.text);
  const simple = simpleScalars(text, draft.holes);
  if (simple) return { scalars: simple, alone: [], elsewhere: [], valid: true };
  let found = read(text, draft.holes);
  const alone = found.scalars
    .filter(({ kind, flow }) => kind === 'plain' && flow === undefined)
    .flatMap((site) => linesOfHoles(text, site));
  if (alone.length > 0) {
    // Such a line stands for optional entries, and the rest is valid YAML only without it.
    text = blanked(text, alone);
    const taken = new Set(alone.flatMap(({ holes }) => holes));
    const holes = draft.holes.filter((hole) => !taken.has(hole));
    found = read(text, holes);
  }
  const valid = !found.suspect || firstError(text, false) === undefined;
  return { scalars: found.scalars, alone, elsewhere: found.elsewhere, valid };
}

/** The scalars with holes, each with its keys. Undefined for a document too large for the lexer. */
export function scalarsAlong(
  draft: Draft,
): { sites: (Site & YamlToken)[]; root: KeyPath } | undefined {
  const text = withoutKeptReferences(draft.text);
  let tracker = new KeyPathTracker();
  let sites = simpleScalars(text, draft.holes, tracker);
  if (!sites && text.length > LIMITS.yamlDocument) return undefined;
  sites ??= read(text, draft.holes, (tracker = new KeyPathTracker())).scalars;
  return { sites, root: tracker.root };
}
