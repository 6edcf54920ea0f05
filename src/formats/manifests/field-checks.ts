import type { Draft } from '../../escaping/draft.js';
import type { Site } from '../../escaping/hole.js';
import { withFilter } from '../../template/tokens.js';
import type { Field, FieldType } from './field-types.js';
import { decodesToText, fitsField, takesString } from './field-values.js';

/** What a later tool replaces: `${X}`, `$(X)`, `{{ x }}`, `<path:…>`, SOPS' `ENC[…]` and vals' `ref+`. */
const PLACEHOLDER = /\$[{(]\w|\$[A-Z_]{2}|[{#]\{|^<.*>$|^__\w+__$|^ENC\[|^ref\+/;

/** A scalar in a field that a table has. */
export interface FieldUse {
  field: Field & { type: FieldType };
  site: Site;
  /** The scalar's content, with its values. */
  text: string;
  /** The template has it in quotes, or as a block. */
  isQuoted: boolean;
  isInSecret: boolean;
}

/** Reports a scalar that Kubernetes would reject, or would decode to something else. */
export function checkField(
  draft: Draft,
  { field, site, text, isQuoted, isInSecret }: FieldUse,
): void {
  const { escaper } = draft;
  const { type, name } = field;
  const fits = fitsField(type, text);
  if (takesString(type, text) || (fits && !isQuoted)) {
    const isEncoded = site.holes.some(({ reference }) => reference?.filters?.includes('base64'));
    if (type !== 'base64' || !isInSecret || isEncoded || decodesToText(text)) return;
    for (const hole of site.holes) {
      escaper.notice('maybe-not-base64', hole, {
        spelling: hole.reference && withFilter(hole.reference, 'base64', 'last'),
      });
    }
    return;
  }
  const isFilledLater = PLACEHOLDER.test(
    draft
      .fill({ ...site, holes: site.holes.filter(({ secret }) => !secret) })
      .replace(/^["']|["']$/g, ''),
  );
  const report = isFilledLater ? 'notice' : 'warn';
  for (const hole of site.holes) {
    if (type === 'base64') {
      const spelling = hole.reference && withFilter(hole.reference, 'base64', 'last');
      escaper[report]('not-base64', hole, { field: name, isInSecret, spelling });
    } else if (
      type !== 'string' &&
      type !== 'int-or-string' &&
      type !== 'maybe-integer' &&
      type !== 'yaml-document'
    ) {
      escaper[report]('wrong-type', hole, { field: name, type, isQuoted: fits });
    }
  }
}
