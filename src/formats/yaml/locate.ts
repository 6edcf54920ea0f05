import { LIMITS } from '../../base/limits.js';
import type { Draft } from '../../escaping/draft.js';
import { type Hole, HoleCursor, type Site, firstFrom } from '../../escaping/hole.js';
import { withoutKeptReferences } from '../../escaping/sites.js';
import { shortcuts } from '../../escaping/shortcuts.js';
import { isInert } from './harmless.js';
import { atLineEdge } from '../../parsers/spans.js';
import { type KeyPath, KeyPathTracker } from './key-path.js';
import { TokenReader, type YamlToken } from './lexer.js';
import { simpleScalars } from './simple-scalars.js';
import { firstError } from './validity.js';

/** A scalar that holds values. */
export type Scalar = Site & YamlToken;

export interface Layout {
  scalars: Scalar[];
  /** Unquoted references with nothing else on their line. */
  alone: Scalar[];
  /** Holes in anchors, tags, headers and comments. */
  elsewhere: Hole[];
  valid: boolean;
}

/** The runs of holes that fill a line of an unquoted scalar by themselves. */
function linesOfHoles(text: string, site: Scalar): Scalar[] {
  const lines: Scalar[] = [];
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
  const reader = new TokenReader(text, tracker);
  const cursor = new HoleCursor(holes);
  const scalars: Scalar[] = [];
  const elsewhere: Hole[][] = [];
  for (const token of reader.tokens()) {
    if (token.kind === 'comment' || !cursor.hasBefore(token.end)) continue;
    elsewhere.push(cursor.takeBefore(token.start));
    const inside = cursor.takeBefore(token.end);
    if (inside.length > 0) scalars.push({ ...token, holes: inside });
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

/** The scalars that hold values, each with its keys. */
export interface KeyedScalars {
  scalars: Scalar[];
  root: KeyPath;
}

function trackerFor(draft: Draft): KeyPathTracker {
  const { text, holes } = draft;
  return new KeyPathTracker((start, end) => {
    const source = text.slice(start, end);
    if (!source.includes('x')) return source;
    const inside = holes.slice(firstFrom(holes, start), firstFrom(holes, end));
    return draft.fill({ start, end, holes: inside });
  });
}

function bySimpleLines(draft: Draft, text: string): KeyedScalars | undefined {
  if (!shortcuts.areOn) return undefined;
  const tracker = trackerFor(draft);
  const scalars = simpleScalars(text, draft.holes, tracker);
  return scalars && { scalars, root: tracker.root };
}

/** Undefined for a document too large for the lexer. */
export function keyedScalars(draft: Draft): KeyedScalars | undefined {
  const text = withoutKeptReferences(draft.text);
  const simple = bySimpleLines(draft, text);
  draft.knownSites = simple?.scalars;
  if (simple || text.length > LIMITS.yamlDocument) return simple;
  const tracker = trackerFor(draft);
  return { scalars: read(text, draft.holes, tracker).scalars, root: tracker.root };
}

/** Finds where each hole of a draft stands. */
export function locate(draft: Draft): Layout {
  let text = withoutKeptReferences(draft.text);
  const known = draft.knownSites as Scalar[] | undefined;
  const simple = known ?? (shortcuts.areOn ? simpleScalars(text, draft.holes) : undefined);
  if (simple) return { scalars: simple, alone: [], elsewhere: [], valid: true };
  let found = read(text, draft.holes);
  const alone = found.scalars
    .filter(({ kind, flow }) => kind === 'plain' && flow === undefined)
    .flatMap((site) => linesOfHoles(text, site))
    .filter(({ holes }) => !holes.some((hole) => isInert(hole.text)));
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
