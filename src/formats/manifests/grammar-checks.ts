import { splitImage } from '../../base/image-reference.js';
import type { Draft } from '../../escaping/draft.js';
import type { Hole } from '../../escaping/hole.js';
import { FILTERS } from '../../template/filters.js';
import { withFilter } from '../../template/tokens.js';
import { type FieldUse, holdsPlaceholder } from './field-use.js';
import { GRAMMARS, type NAME_GRAMMARS, imageFaults, nameFaults } from './grammars.js';

// Checks an image or a name against its grammar, and finds the value and the filter to tell of.

/** Another text for a value. `filter` is what makes that text of it, if one does. */
interface Trial {
  text: string;
  filter?: string;
}

/** From the mildest to the strongest. */
const CURES = ['trim', 'lower', 'trim|lower', 'slug'];

/** If this word in a value's place makes the field valid, that value is at fault. */
const HARMLESS: Trial = { text: 'a' };

/** Every mix of trials is tried, so only for a scalar of this size. */
const MOST = { holes: 4, characters: 2000 };

/**
 * Where the template's own text is invalid, these are most likely for a later program to replace:
 * `$tag`, `{tag}`, `((tag))`, `%tag%`, `@tag@`, or a long word in capitals such as `PROJECT_ID`.
 */
const OWN_PLACEHOLDER = /[$({[<%#]|@[\w.]+@|__\w+__|\b[A-Z][A-Z\d_]{4}/;

const filtered = (text: string, chain: string): string =>
  chain.split('|').reduce((value, name) => FILTERS.get(name)?.apply(value) ?? value, text);

/** A filter is no cure if it makes the field valid, but gives another image or host than was meant. */
function keepsMeaning(filter: string, value: string, use: FieldUse): boolean {
  const { grammar } = use.field;
  if (filter === 'trim') return true;
  if (filter !== 'slug') return grammar !== 'image' || !/[A-Z]/.test(splitImage(value).tag ?? '');
  if (value.trim().includes('\n') || grammar === 'image-digest') return false;
  const hasParts = grammar === 'image' || grammar === 'image-name' || grammar === 'host';
  return !hasParts || (value !== use.text && !/[:@]/.test(value));
}

function trialsOf({ text, reference }: Hole, use: FieldUse): Trial[] {
  const cures = CURES.filter((filter) => reference && keepsMeaning(filter, text, use))
    .map((filter) => ({ filter, text: filtered(text, filter) }))
    .filter((cure) => cure.text !== text && cure.text !== '');
  return [{ text }, ...cures, HARMLESS];
}

/** The first mix, of one trial from each list, that is valid. */
function firstValid(
  lists: readonly Trial[][],
  isValid: (mix: Trial[]) => boolean,
  start: Trial[] = [],
): Trial[] | undefined {
  const trials = lists[start.length];
  if (!trials) return isValid(start) ? start : undefined;
  for (const trial of trials) {
    const mix = firstValid(lists, isValid, [...start, trial]);
    if (mix) return mix;
  }
  return undefined;
}

interface Culprit<Fault> {
  hole: Hole;
  /** What is wrong with the field once its other values are right. */
  faults: Fault[];
  filter?: string | undefined;
}

function culpritsOf<Fault>(
  draft: Draft,
  use: FieldUse,
  faultsOf: (text: string) => Fault[],
): Culprit<Fault>[] {
  const { site, text } = use;
  const faults = faultsOf(text);
  if (faults.length === 0 || holdsPlaceholder(draft, site)) return [];
  const textWith = (mix: readonly Trial[]): string =>
    use.textWith(site.holes.map((hole, index) => ({ ...hole, text: mix[index]?.text ?? '-' })));
  const faultsWith = (mix: readonly Trial[]): Fault[] => faultsOf(textWith(mix));
  const isSmall = site.holes.length <= MOST.holes && text.length <= MOST.characters;
  const trials = isSmall ? site.holes.map((hole) => trialsOf(hole, use)) : undefined;
  const valid = trials && firstValid(trials, (mix) => faultsWith(mix).length === 0);
  if (!valid) {
    const hole = site.holes.findLast(({ reference }) => reference) ?? site.holes[0];
    return hole && !OWN_PLACEHOLDER.test(textWith([])) ? [{ hole, faults }] : [];
  }
  return site.holes
    .map((hole, index) => ({
      hole,
      faults: faultsWith(valid.with(index, hole)),
      filter: valid[index]?.filter,
    }))
    .filter((culprit) => culprit.faults.length > 0);
}

/** Gives a notice for each value that makes an image or a name invalid. */
export function checkGrammar(draft: Draft, use: FieldUse): void {
  const { field, text } = use;
  if (!field.grammar || (text === '' && field.mayBeEmpty)) return;
  const grammar = GRAMMARS[field.grammar];
  const cure = ({ hole: { reference }, filter }: Culprit<string>): object => ({
    filter,
    spelling: filter && reference && withFilter(reference, filter, 'last'),
  });
  if ('part' in grammar) {
    // A program such as ko puts an image in place of `ko://…`.
    if (/^[a-z][a-z\d+.-]*:\/\//i.test(text)) return;
    for (const culprit of culpritsOf(draft, use, (image) => imageFaults(image, grammar))) {
      const [fault = 'bad-name'] = culprit.faults;
      const args = { field: field.name, fault, ...cure(culprit) };
      draft.escaper.notice('invalid-image', culprit.hole, args);
    }
  } else if ('shape' in grammar) {
    const rule = field.grammar as keyof typeof NAME_GRAMMARS;
    for (const culprit of culpritsOf(draft, use, (name) => nameFaults(name, grammar))) {
      const args = { field: field.name, rule, faults: culprit.faults, ...cure(culprit) };
      draft.escaper.notice('invalid-name', culprit.hole, args);
    }
  }
}
