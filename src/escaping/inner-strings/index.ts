import { isWord } from '../context.js';
import type { Draft } from '../draft.js';
import type { Format } from '../format.js';
import type { Edit, Hole, Replacement } from '../hole.js';
import { editsVia, replaced } from '../layers.js';
import { checkConnectionString, entryAt } from './connection-string.js';
import { neighboursOf, onItsLine } from './neighbours.js';
import { urlPartAt, writeInUrl } from './url.js';

/** In `set`, a line's own text has holes too. Those have no reference. */
const isVariable = ({ reference }: Hole): boolean => reference !== undefined;

function writeInKnownPlace(format: Format, draft: Draft, hole: Hole): Replacement | undefined {
  const document = { start: 0, end: draft.text.length };
  // The template's own text goes first, so that an awkward value beside this one hides no place.
  // Then the other values may show one, as the scheme in `${BASE}:${PW}@db` does.
  for (const isOpaque of [isVariable, undefined]) {
    const neighbours = onItsLine(neighboursOf(draft, hole, document, isOpaque));
    const part = urlPartAt(neighbours);
    if (part && part !== 'path') return writeInUrl(draft, hole, part);
    const entry = hole.secret && entryAt(neighbours, format.code !== undefined);
    if (entry) return void checkConnectionString(draft.escaper, hole, entry);
  }
  return undefined;
}

/** Writes a draft: first the URLs and connection strings in it, and then its own format. */
export function writeDraft(format: Format, draft: Draft): Edit[] {
  const replacements = draft.holes
    .filter((hole) => isVariable(hole) && !isWord(hole.text))
    .flatMap((hole) => writeInKnownPlace(format, draft, hole) ?? []);
  return editsVia(draft, replaced(draft, replacements), format.write);
}
