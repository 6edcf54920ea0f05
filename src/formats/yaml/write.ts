import {
  ALL_OF_JSON,
  type Escapable,
  meaningUnder,
  withBackslashes,
} from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import type { Edit, Hole } from '../../escaping/hole.js';
import {
  invalidTemplate,
  warnOfDoubleEscape,
  withoutKeptReferences,
} from '../../escaping/sites.js';
import { replaced } from '../../escaping/layers.js';
import { firstError } from './validity.js';
import { LINE } from '../comments.js';
import { writeBlock } from './block.js';
import { isInert } from './harmless.js';
import { checkYamlSize } from './lexer.js';
import { type Layout, type Scalar, locate } from './locate.js';
import { fitsUnquoted, refuseToQuote, writePlain } from './plain.js';
import { escapeDouble, writeQuoted } from './quoted.js';
import { isTyped, isTypedOnlyByGo, looksLikeCollection } from './types.js';

const IN_DOUBLE = withBackslashes(
  { special: /["\\\n]/g, escapes: /\\(?:["\\/0abefnrtv]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4})/g },
  { escape: escapeDouble, json: ALL_OF_JSON },
);

const IN_SINGLE: Escapable = {
  escape: (value) => value.replaceAll("'", "''"),
  meaningAsIs: meaningUnder({ special: /['\n]/g, escapes: /''/g }),
};

function writeScalar(draft: Draft, site: Scalar): Edit | undefined {
  const { kind, start, end, holes } = site;
  if (kind === 'block') return writeBlock(draft, site);
  if (kind !== 'single' && kind !== 'double') return writePlain(draft, site);
  draft.review(holes, kind === 'single' ? IN_SINGLE : IN_DOUBLE);
  if (kind === 'double') warnOfDoubleEscape(draft, site);
  return { start, end, text: writeQuoted(draft, site, kind) };
}

/** A template that is not valid, such as a Helm chart, takes only harmless values. */
function writeInvalid(draft: Draft, scalars: Scalar[]): Edit[] {
  const context = invalidTemplate(draft, 'YAML', (text) => firstError(text, false));
  draft.place(draft.holes, context);
  // `1.10` is harmless inside quotes or a word, but not as a scalar of its own.
  return scalars.flatMap((site) => {
    const text = draft.fill(site);
    if (
      site.kind !== 'plain' ||
      !(isTyped(text) || text === '-') ||
      fitsUnquoted(draft, site, false)
    )
      return [];
    const isSurelyValue = isTypedOnlyByGo(text) || draft.text[site.start - 1] === ':';
    if (isSurelyValue) return writePlain(draft, site) ?? [];
    return draft.place(site.holes, { ...context, isSafe: () => false });
  });
}

/** A reference alone on a line may stand for YAML, so it is never quoted. */
function checkAlone(draft: Draft, { alone, valid }: Layout): void {
  const collections: Scalar[] = [];
  for (const site of alone) {
    const text = draft.fill(site);
    if (text === '' || fitsUnquoted(draft, site, false)) {
      if (looksLikeCollection(text)) collections.push(site);
    } else if (!isTypedOnlyByGo(text)) refuseToQuote(draft, site, 'alone');
    else
      for (const hole of site.holes) draft.escaper.warn('needs-quotes', hole, { where: 'alone' });
  }
  if (collections.length === 0 || !valid) return;
  // JSON is valid as the only thing under a key, and not beside other entries.
  const filled = replaced(
    draft,
    alone.map((site) => ({ ...site, by: draft.fill(site) })),
  );
  if (firstError(withoutKeptReferences(filled.text), false) === undefined) return;
  for (const hole of collections.flatMap(({ holes }) => holes))
    draft.escaper.warn('json-among-entries', hole, {});
}

/** The lexer cannot tell a value in a comment from one in an anchor or a tag. */
const isInComment = (text: string, { offset }: Hole): boolean =>
  /(?:^|\s)#[^\n]*$/.test(text.slice(Math.max(0, offset - 500), offset));

export function writeYaml(draft: Draft): Edit[] {
  const { text, escaper } = draft;
  checkYamlSize(text.length);
  const layout = locate(draft);
  const { scalars, elsewhere, valid } = layout;
  checkAlone(draft, layout);
  if (!valid) return writeInvalid(draft, scalars);
  for (const hole of elsewhere) {
    const staysInComment = escaper.policy.fillsComments && isInComment(text, hole);
    draft.place([hole], staysInComment ? LINE : { reason: 'outside-scalar' });
  }
  // A scalar with only inert values keeps the author's style, whatever that is.
  const mayNeedWork = ({ text: value, offset }: Hole): boolean =>
    !isInert(value) || text[offset - 1] === '\\';
  return scalars.flatMap(
    (site) => (site.holes.some(mayNeedWork) && writeScalar(draft, site)) || [],
  );
}
