import {
  ALL_OF_JSON,
  type Escapable,
  meaningUnder,
  withBackslashes,
} from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import type { Edit, Hole, Site } from '../../escaping/hole.js';
import { warnOfDoubleEscape } from '../../escaping/sites.js';
import { LINE } from '../language-lexer.js';
import { writeBlock } from './block.js';
import { allHarmless } from './harmless.js';
import { type YamlToken, checkYamlSize } from './lexer.js';
import { locate } from './locate.js';
import { fitsUnquoted, refuseToQuote, writePlain } from './plain.js';
import { escapeDouble, writeQuoted } from './quoted.js';
import { isTyped, isTypedOnlyByGo } from './types.js';

const IN_DOUBLE = withBackslashes(
  { special: /["\\\n]/g, escapes: /\\(?:["\\/0abefnrtv]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4})/g },
  { escape: escapeDouble, json: ALL_OF_JSON },
);

const IN_SINGLE: Escapable = {
  escape: (value) => value.replaceAll("'", "''"),
  meaningAsIs: meaningUnder({ special: /['\n]/g, escapes: /''/g }),
};

function writeScalar(draft: Draft, site: Site & YamlToken): Edit | undefined {
  const { kind, start, end, holes } = site;
  if (kind === 'block') return writeBlock(draft, site);
  if (kind !== 'single' && kind !== 'double') return writePlain(draft, site);
  draft.review(holes, kind === 'single' ? IN_SINGLE : IN_DOUBLE);
  if (kind === 'double') warnOfDoubleEscape(draft, site);
  return { start, end, text: writeQuoted(draft, site, kind) };
}

/** A template that is not valid, such as a Helm chart, takes only harmless values. */
function writeInvalid(draft: Draft, scalars: (Site & YamlToken)[]): Edit[] {
  const reason = (): { language: string } => ({ language: 'YAML' });
  draft.place(draft.holes, { reason });
  // `1.10` is harmless inside quotes or a word, but not as a scalar of its own.
  return scalars.flatMap((site) => {
    const text = draft.fill(site);
    if (site.kind !== 'plain' || !isTyped(text) || fitsUnquoted(draft, site, false)) return [];
    const isQuoted = isTypedOnlyByGo(text) || draft.text[site.start - 1] === ':';
    if (isQuoted) return writePlain(draft, site) ?? [];
    for (const hole of site.holes) draft.escaper.refuse('invalid-template', hole, reason());
    return [];
  });
}

export function writeYaml(draft: Draft): Edit[] {
  if (allHarmless(draft)) return [];
  checkYamlSize(draft.text.length);
  const { scalars, alone, elsewhere, valid } = locate(draft);
  for (const site of alone) {
    const text = draft.fill(site);
    if (text === '' || fitsUnquoted(draft, site, false)) continue;
    if (!isTypedOnlyByGo(text)) refuseToQuote(draft, site, 'alone');
    else
      for (const hole of site.holes) draft.escaper.warn('needs-quotes', hole, { where: 'alone' });
  }
  if (!valid) return writeInvalid(draft, scalars);
  const { fillsComments } = draft.escaper.policy;
  // Where comments are filled, a value there need only stay in its comment.
  const inComment = ({ offset }: Hole): boolean =>
    fillsComments && /(?:^|\s)#[^\n]*$/.test(draft.text.slice(Math.max(0, offset - 500), offset));
  draft.place(elsewhere.filter(inComment), LINE);
  draft.place(
    elsewhere.filter((hole) => !inComment(hole)),
    { reason: 'outside-scalar' },
  );
  return scalars.flatMap((site) => writeScalar(draft, site) ?? []);
}
