import { type Range, lineEnd } from '../../base/positions.js';
import type { Draft, Edit, Site } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import { commentTest } from '../../escaping/sites.js';
import { writeBlock } from './block.js';
import { allHarmless, isInert } from './harmless.js';
import { type Piece, Reader, checkSize } from './lexer.js';
import { locate } from './locate.js';
import { fitsUnquoted, refuseToQuote, writePlain } from './plain.js';
import { writeQuoted } from './quoted.js';
import { isTyped } from './types.js';
import { firstError } from './validity.js';

/** `---` at the start of a line begins a document, whatever comes before it. */
function* documents(text: string): Generator<Range> {
  let start = 0;
  for (let at = text.indexOf('\n---'); at !== -1; at = text.indexOf('\n---', at + 1)) {
    if (/\S/.test(text.charAt(at + 4))) continue;
    // A directive belongs to the document that follows it.
    if (text[text.lastIndexOf('\n', at - 1) + 1] === '%') continue;
    yield { start, end: at + 1 };
    start = at + 1;
  }
  yield { start, end: text.length };
}

/** Only a reference with a `#` before it on its line is worth the lexer's time. */
function comments(text: string, masked: () => string): ((offset: number) => boolean) | undefined {
  let hash = text.indexOf('#');
  if (hash === -1) return undefined;
  let hashLineEnd = -1;
  let exact: ((offset: number) => boolean) | undefined;
  return (offset) => {
    while (hashLineEnd <= offset && hash !== -1 && hash < offset) {
      if (!/\S/.test(text.charAt(hash - 1))) hashLineEnd = lineEnd(text, hash);
      hash = text.indexOf('#', Math.max(hash + 1, hashLineEnd));
    }
    if (hashLineEnd <= offset) return false;
    exact ??= commentTest(new Reader(masked()).pieces());
    return exact(offset);
  };
}

function writeScalar(draft: Draft, site: Site & Piece): Edit | undefined {
  const { kind, start, end } = site;
  if (kind === 'block') return writeBlock(draft, site);
  if (kind === 'single' || kind === 'double') {
    return { start, end, text: writeQuoted(draft, site, kind) };
  }
  return writePlain(draft, site);
}

function write(draft: Draft): string {
  if (allHarmless(draft)) return draft.apply();
  checkSize(draft.text.length);
  const { scalars, alone, elsewhere, valid } = locate(draft);
  for (const site of alone) {
    if (draft.fill(site) === '' || fitsUnquoted(draft, site, false)) continue;
    refuseToQuote(draft, site, 'alone on a line');
  }
  if (!valid) {
    const where = 'the template is not valid YAML';
    draft.insertIfHarmless(draft.holes, where);
    // `1.10` is harmless inside quotes or a word, but not as a scalar of its own.
    for (const site of scalars) {
      if (site.kind !== 'plain' || !isTyped(draft.fill(site)) || fitsUnquoted(draft, site, false))
        continue;
      for (const hole of site.holes) draft.refuseHere(hole, where);
    }
    return draft.apply();
  }
  draft.insertIfHarmless(elsewhere, 'it stands outside any YAML scalar');
  return draft.apply(scalars.flatMap((site) => writeScalar(draft, site) ?? []));
}

export const yaml: Format<'yaml'> = {
  name: 'yaml',
  extensions: ['yaml', 'yml'],
  needsLineFeeds: true,
  documents,
  isInert,
  comments,
  write,
  firstError,
};
