import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, holeFor } from '../../escaping/hole.js';
import { asValues, editsVia, replaced } from '../../escaping/layers.js';
import type { Spelling } from '../../escaping/spelling.js';
import { yaml } from './index.js';
import { scalarsAlong } from './locate.js';
import { isKey, looksLikeCollection, quotesAround } from './plain.js';
import type { Step } from './trail.js';

// Compose interpolates every value of its file once the YAML is read, and takes `$$` for one dollar.

const hasLoneDollar = (value: string): boolean => value.replaceAll('$$', '').includes('$');

const DOLLARS: Spelling = {
  escape: (value, { escapedFor }) =>
    escapedFor === 'compose' ? value : value.split('$').join('$$'),
  asIs: (value) => (hasLoneDollar(value) ? 'references' : 'escaped'),
};

/** The mappings and lists whose entries Compose takes only as scalars. */
const OF_SCALARS = new Set('environment labels annotations args command entrypoint'.split(' '));

function wantsScalar({ key, parent }: Step): boolean {
  if (!parent || key === '<<' || !OF_SCALARS.has(parent.key)) return false;
  const owner = parent.parent;
  if (!owner?.parent) return false;
  // Right under `services` and its like, `labels` is a name that the author chose.
  return owner.parent.parent !== undefined || owner.key.startsWith('x-');
}

/** The draft with quotes around JSON that Compose would reject as a list or a mapping. */
function withJsonAsText(draft: Draft): Draft {
  if (!draft.holes.some(({ text }) => /^[[{]/.test(text))) return draft;
  const sites = (scalarsAlong(draft)?.sites ?? []).filter(
    (site) =>
      site.kind === 'plain' &&
      !site.tag &&
      site.step !== undefined &&
      wantsScalar(site.step) &&
      !isKey(draft, site) &&
      looksLikeCollection(draft.fill(site)),
  );
  return replaced(
    draft,
    sites.flatMap((site) => quotesAround(draft, site)),
  );
}

function write(draft: Draft): Edit[] {
  const holes = draft.holes.filter(({ text }) => text.includes('$'));
  // The YAML around a value is judged afresh.
  const copies = holes.map((hole) => holeFor(hole, hole.offset));
  const edits = draft.before(draft.judge.layer('compose')).place(copies, DOLLARS);
  const doubled = replaced(draft, asValues(draft, edits));
  return editsVia(draft, withJsonAsText(doubled), (next) => yaml.write(next));
}

export const compose: Format<'compose', 'yaml'> = {
  ...yaml,
  name: 'compose',
  family: yaml,
  knownAs: [],
  recognises: ({ name }) => /^(?:docker-)?compose[._-]/.test(name),
  doublesDollars: true,
  writesChoices: false,
  write,
};
