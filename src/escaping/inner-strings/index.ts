import { isWord } from '../context.js';
import type { Draft } from '../draft.js';
import type { Format } from '../format.js';
import type { Edit, Hole, Replacement } from '../hole.js';
import { editsVia, replaced } from '../layers.js';
import { checkConnectionString, entryAt } from './connection-string.js';
import { neighboursIn, onItsLine } from './neighbours.js';
import { urlPartAt, writeInUrl } from './url.js';

/** In `set`, a line's own text has holes too. Those have no reference. */
const isVariable = ({ reference }: Hole): boolean => reference !== undefined;

function inKnownPlaces(format: Format, draft: Draft): Replacement[] {
  const holes = draft.holes.filter((hole) => isVariable(hole) && !isWord(hole.text));
  if (holes.length === 0) return [];
  const document = { start: 0, end: draft.text.length, holes };
  // The template's own text goes first, so that an awkward value beside this one hides no place.
  // Then the other values may show one, as the scheme in `${BASE}:${PW}@db` does.
  const views = [neighboursIn(draft, document, isVariable), neighboursIn(draft, document)];
  return holes.flatMap((hole) => {
    for (const neighboursOf of views) {
      const neighbours = onItsLine(neighboursOf(hole));
      const part = urlPartAt(neighbours);
      if (part && part !== 'path') return writeInUrl(draft, hole, part) ?? [];
      const entry = hole.secret && entryAt(neighbours, format.code !== undefined);
      if (!entry) continue;
      checkConnectionString(draft.escaper, hole, entry);
      break;
    }
    return [];
  });
}

/** Writes a draft: first the URLs and connection strings in it, and then its own format. */
export function writeDraft(format: Format, draft: Draft): Edit[] {
  return editsVia(draft, replaced(draft, inKnownPlaces(format, draft)), format.write);
}
