import type { Draft } from '../../escaping/draft.js';
import { type Hole, HoleCursor, type Site } from '../../escaping/hole.js';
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

function blanked(text: string, ranges: readonly Site[]): string {
  let result = '';
  for (const { start, end } of ranges) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

/** What a reader finds in a document. */
interface Reading extends Pick<Layout, 'scalars' | 'elsewhere'> {
  root: KeyPath;
  /** The document may not be valid. */
  suspect: boolean;
}

function readTokens(text: string, holes: Hole[], tracker: KeyPathTracker): Reading {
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
  return { scalars, elsewhere: elsewhere.flat(), root: tracker.root, suspect: reader.suspect };
}

/** Reads a draft's text, or one of the same length, with either reader. */
function read(draft: Draft, text: string, holes: Hole[]): Reading {
  const newTracker = (): KeyPathTracker =>
    new KeyPathTracker((start, end) => draft.filled(start, end));
  const tracker = newTracker();
  const scalars = shortcuts.areOn ? simpleScalars(text, holes, tracker) : undefined;
  if (scalars) return { scalars, elsewhere: [], root: tracker.root, suspect: false };
  return readTokens(text, holes, newTracker());
}

const readWhole = (draft: Draft): Reading =>
  read(draft, withoutKeptReferences(draft.text), draft.holes);

/** The scalars that hold a draft's values, each with its keys. The rules and the writer both ask. */
export const readDraft = (draft: Draft): Reading => draft.once(readWhole);

/** Finds where each hole of a draft stands. */
export function locate(draft: Draft): Layout {
  let text = withoutKeptReferences(draft.text);
  let found = readDraft(draft);
  const alone = found.scalars
    .filter(({ kind, flow }) => kind === 'plain' && flow === undefined)
    .flatMap((site) => linesOfHoles(text, site))
    .filter(({ holes }) => !holes.some((hole) => isInert(hole.text)));
  if (alone.length > 0) {
    // Such a line stands for optional entries, and the rest is valid YAML only without it.
    text = blanked(text, alone);
    const taken = new Set(alone.flatMap(({ holes }) => holes));
    const holes = draft.holes.filter((hole) => !taken.has(hole));
    found = read(draft, text, holes);
  }
  const valid = !found.suspect || firstError(text, false) === undefined;
  return { scalars: found.scalars, alone, elsewhere: found.elsewhere, valid };
}
