import type { Escapable } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { type Edit, holeFor } from '../../escaping/hole.js';
import { asValues, editsVia, replaced } from '../../escaping/layers.js';
import { plainYaml } from '../yaml/index.js';
import { ITEM, keysOf } from '../yaml/key-path.js';
import { fitsUnquoted, isBareValue, quotesAround } from '../yaml/plain.js';
import { looksLikeCollection } from '../yaml/types.js';
import { composeEscaper } from './compose-names.js';
import { type ScalarRule, withManifestRules } from './rules.js';

// Compose interpolates every value of its file once the YAML is read, and takes `$$` for one dollar.

const hasLoneDollar = (value: string): boolean => value.replaceAll('$$', '').includes('$');

const DOLLARS: Escapable = {
  escape: (value, { escapedFor }) =>
    escapedFor === 'compose' ? value : value.split('$').join('$$'),
  meaningAsIs: (value) => (hasLoneDollar(value) ? 'references' : 'escaped'),
};

// Where in a service Compose takes only scalars.
const MAPS = 'environment labels annotations build/args build/labels deploy/labels'.split(' ');
const LISTS = 'command entrypoint healthcheck/test'.split(' ');
/** No rule here is for a deeper key. */
const DEEPEST = 6;

function wantsScalar(inService: string[]): boolean {
  const key = inService.at(-1);
  return key !== '<<' && (key === ITEM ? LISTS : MAPS).includes(inService.slice(0, -1).join('/'));
}

/** Quotes JSON that Compose would reject as a list or a mapping, or warns of it. */
const jsonAsText: ScalarRule = (draft, _, site) => {
  if (!site.path || !isBareValue(draft, site) || !looksLikeCollection(draft.fill(site))) return [];
  const [top, ...below] = keysOf(site.path, DEEPEST + 1);
  if (below.length >= DEEPEST) return [];
  const isService = top === 'services';
  const keys = isService ? below.slice(1) : below;
  if (isService && wantsScalar(keys)) return quotesAround(draft, site);
  // An extension may be merged into a service, or be another program's, which wants the list.
  const inExtension = top?.startsWith('x-') === true && wantsScalar(keys);
  // An item of `environment` must be `NAME=value`, which quotes would not make it.
  const isItem = isService && keys.at(-1) === ITEM && MAPS.includes(keys.slice(0, -1).join('/'));
  if ((inExtension || isItem) && fitsUnquoted(draft, site, false)) {
    for (const hole of site.holes) composeEscaper(draft).warn('compose-json', hole, { isItem });
  }
  return [];
};

export function writeCompose(draft: Draft): Edit[] {
  const next = withManifestRules(draft, 'compose', [jsonAsText]);
  // The YAML around a value is escaped on its own, so the dollars are doubled in copies.
  const copies = next.holes
    .filter(({ text }) => text.includes('$'))
    .map((hole) => holeFor({ ...hole, isFromInnerFormat: false }, hole.offset));
  const edits = next.withEscaper(composeEscaper(next).forDialect('compose')).place(copies, DOLLARS);
  return editsVia(draft, replaced(next, asValues(next, edits)), plainYaml.write);
}
