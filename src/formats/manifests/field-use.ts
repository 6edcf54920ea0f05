import type { Draft } from '../../escaping/draft.js';
import type { Hole } from '../../escaping/hole.js';
import { isJson } from '../../parsers/json.js';
import { readBlock } from '../yaml/block.js';
import { contentOf } from '../yaml/content.js';
import type { Scalar } from '../yaml/locate.js';
import type { Field } from './fields.js';

/** A scalar in a field that a table has. */
export interface FieldUse {
  field: Field;
  site: Scalar;
  /** The scalar's content, with its values. */
  text: string;
  /** The same, with other values in the scalar's holes. */
  textWith: (holes: Hole[]) => string;
  /** It is in quotes or a block, or a filter asks for a string. */
  isQuoted: boolean;
}

/** A scalar's content as its reader gets it, with its holes' texts. */
export function textOf(draft: Draft, site: Scalar): string {
  if (site.kind === 'plain') return draft.fill(site);
  const { text, offsets } = contentOf(draft, site);
  let [result, copied] = ['', 0];
  offsets.forEach((offset, index) => {
    result += text.slice(copied, offset) + site.holes[index]?.text;
    copied = offset + 1;
  });
  result += text.slice(copied);
  return site.kind === 'block' && readBlock(draft, site).chomping === '-'
    ? result.replace(/(?<!\n)\n+$/, '')
    : result;
}

export function fieldUse(draft: Draft, site: Scalar, field: Field, format: string): FieldUse {
  const isAskedFor = site.holes.some(({ askedType }) => askedType === 'string');
  const isBare = site.kind === 'plain' && !isAskedFor;
  // In JSON a value may bring its own quotes, as one from `toJSON` does.
  const hasOwnQuotes = (text: string): boolean =>
    isBare && format === 'json' && text.startsWith('"') && isJson(text);
  const textWith = (holes: Hole[]): string => {
    const text = textOf(draft, { ...site, holes });
    return hasOwnQuotes(text) ? (JSON.parse(text) as string) : text;
  };
  const isQuoted = !isBare || hasOwnQuotes(draft.fill(site));
  return { field, site, text: textWith(site.holes), textWith, isQuoted };
}

/** `${X}`, `$(X)`, `$X`, `{{ x }}`, `#{X}`, `<X>`, `__X__`, `%X%`, SOPS' `ENC[…]` and vals' `ref+`. */
const PLACEHOLDER =
  /\$[{(]\w|\$[A-Z_]{2}|[{#]\{|<[^<>]+>|(?<![a-z\d_])__\w+__|%[A-Z_]{2,}%|^ENC\[|^ref\+/;

/** Whether a scalar holds what a later program replaces. A secret's text says nothing about that. */
export function holdsPlaceholder(draft: Draft, site: Scalar): boolean {
  const open = draft.fill({ ...site, holes: site.holes.filter(({ secret }) => !secret) });
  return PLACEHOLDER.test(open.replace(/^["']|["']$/g, ''));
}
