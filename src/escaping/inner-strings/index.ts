import type { Draft } from '../draft.js';
import type { Format } from '../format.js';
import type { Edit, Hole, Replacement } from '../hole.js';
import { editsVia, replaced } from '../layers.js';
import { isWord } from '../context.js';
import { checkConnectionString } from './connection-string.js';
import type { Neighbours } from './neighbours.js';
import { neighboursIn } from './neighbours.js';
import { writeInUrl } from './url.js';

/** Writes a draft: first the URLs and connection strings in it, and then its own format. */
export function writeDraft(format: Format, draft: Draft): Edit[] {
  const replacements: Replacement[] = [];
  let neighboursOf: ((hole: Hole) => Neighbours) | undefined;
  const mayHoldUrl = draft.escaper.target.origin === 'set' || /:\\?\/\\?\//.test(draft.text);
  for (const hole of draft.holes) {
    if (!(hole.secret || mayHoldUrl) || !hole.reference || isWord(hole.text)) continue;
    const neighbours = (neighboursOf ??= neighboursIn(draft))(hole);
    const replacement = writeInUrl(draft, hole, neighbours);
    if (replacement) replacements.push(replacement);
    else if (hole.secret)
      checkConnectionString(draft.escaper, hole, neighbours, format.code !== undefined);
  }
  return editsVia(draft, replaced(draft, replacements), (next) => format.write(next));
}
