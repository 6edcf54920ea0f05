import type { Escapable } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, type Site, holeFor } from '../../escaping/hole.js';
import { type Replacement, asValues, editsVia, replaced } from '../../escaping/layers.js';
import { yaml } from './index.js';
import { ITEM, type KeyPath } from './key-path.js';
import type { YamlToken } from './lexer.js';
import { scalarsAlong } from './locate.js';
import { fitsUnquoted, isBareValue, looksLikeCollection, quotesAround } from './plain.js';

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
const DEEPEST = 5;

/** The keys from the root, or none where the step is too deep to be one of those. */
function keysTo(step: KeyPath | undefined): string[] {
  const keys: string[] = [];
  for (let at = step; at?.parent; at = at.parent) if (keys.unshift(at.key) > DEEPEST) return [];
  return keys;
}

function wantsScalar(inService: string[]): boolean {
  const key = inService.at(-1);
  return key !== '<<' && (key === ITEM ? LISTS : MAPS).includes(inService.slice(0, -1).join('/'));
}

function quoteJson(draft: Draft, site: Site & YamlToken): Replacement[] {
  if (!isBareValue(draft, site) || !looksLikeCollection(draft.fill(site))) return [];
  const [top, ...below] = keysTo(site.step);
  if (top === 'services' && wantsScalar(below.slice(1))) return quotesAround(draft, site);
  // An extension may be merged into a service, or be another program's, which wants the list.
  if (top?.startsWith('x-') && wantsScalar(below) && fitsUnquoted(draft, site, false)) {
    for (const hole of site.holes) draft.escaper.warn('compose-json', hole, {});
  }
  return [];
}

/** The draft with quotes around JSON that Compose would reject as a list or a mapping. */
function withJsonAsText(draft: Draft): Draft {
  if (!draft.holes.some(({ text }) => /^[[{]/.test(text))) return draft;
  const sites = scalarsAlong(draft)?.sites ?? [];
  return replaced(
    draft,
    sites.flatMap((site) => quoteJson(draft, site)),
  );
}

function write(draft: Draft): Edit[] {
  const holes = draft.holes.filter(({ text }) => text.includes('$'));
  // The YAML around a value is escaped on its own.
  const copies = holes.map((hole) => holeFor(hole, hole.offset));
  const edits = draft.withEscaper(draft.escaper.forDialect('compose')).place(copies, DOLLARS);
  const doubled = replaced(draft, asValues(draft, edits));
  return editsVia(draft, withJsonAsText(doubled), (next) => yaml.write(next));
}

export const compose: Format<'compose', 'yaml'> = {
  ...yaml,
  name: 'compose',
  family: yaml,
  sureExtensions: [],
  recognises: ({ name }) => /^(?:docker-)?compose[._-]/.test(name),
  doublesDollars: true,
  writesChoices: false,
  write,
};
