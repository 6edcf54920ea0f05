import type { ArgsOf, Code } from '../diagnostics/diagnostic.js';
import type { Level } from '../diagnostics/entry.js';
import type { KeyNode } from '../escaping/keys.js';
import { withFilter } from '../template/tokens.js';
import type { GrowingDocument } from './document.js';
import { trailOf } from './find.js';
import { withEvery } from './lines.js';
import type { Write } from './plan.js';
import { spellKey } from './spelling.js';

// Results that are what the line says, but that its author may not have meant.

type OwnArgs<Of extends Code> = Omit<ArgsOf<Of>, 'path' | 'lineNumber'>;
export type ReportSlip = <Of extends Code>(code: Of, args: OwnArgs<Of>, level?: Level) => void;

/** A value that was written. */
export interface Outcome {
  write: Write;
  document: GrowingDocument;
  old: KeyNode;
  now: KeyNode;
  /** The line's own text, with `x` for each value. */
  ownText: string;
  /** The name of the file's format. */
  family: string;
  /** The line's write before this one, in the same document. */
  previous: Write | undefined;
}

type Slip = (outcome: Outcome, report: ReportSlip) => void;

const yqFunction: Slip = ({ ownText, family }, report) => {
  const [, inText, whole] = /\bstrenv\((\w+)\)|^env\((\w+)\)$/.exec(ownText) ?? [];
  const name = inText ?? whole;
  // Supabase reads `env(NAME)` in its TOML file.
  if (name) report('yq-function', { name }, whole && family === 'toml' ? 'notice' : 'warning');
};

const replacedCollection: Slip = ({ write, old, now }, report) => {
  if (!old.entries?.length || now.kind !== 'scalar' || now.type === 'null' || write.value.isRaw)
    return;
  report('replaces-collection', { kind: old.kind === 'list' ? 'list' : 'map' });
};

const keptQuotes: Slip = ({ ownText, now }, report) => {
  if (/^(?:"[^"]*"|'[^']*')$/.test(ownText) && now.text?.()[0] === ownText[0])
    report('quotes-in-text', {});
};

/** `a=1,b=2`. A text such as `cn=a,dc=b` starts with a key of its own, and is one value. */
const severalPaths: Slip = ({ ownText }, report) => {
  if (/^[^=[{]*,[A-Za-z_][\w.[\]\\/-]*=/.test(ownText.replace(/^\{[^{}]*\}/, '')))
    report('several-paths', {});
};

const valueAttribute: Slip = ({ old }, report) => {
  const attribute = old.entries?.find(([key]) => /^@value$/i.test(key))?.[0];
  if (attribute && old.text?.() === '') report('value-attribute', { attribute });
};

const keptTag: Slip = ({ now }, report) => {
  if (now.tag && !/:(?:str|int|float|bool|null|map|seq)$/.test(now.tag)) report('tag-stays', {});
};

const keptReference: Slip = ({ write, old, now }, report) => {
  const { missingName: name } = write.change.assignment;
  const hadValue = !write.isNew && old.type !== 'null' && old.text?.() !== '';
  if (name && hadValue && old.text?.() !== now.text?.()) report('reference-over-value', { name });
};

const doubtfulNumber: Slip = ({ write, old, now }, report) => {
  const { pieces, value, field, isNew } = write;
  if (value.type || value.isRaw || (field && field !== 'maybe-integer')) return;
  const secret = pieces.find((piece) => piece.secret);
  let fact: ArgsOf<'number-or-string'>['fact'];
  if (isNew || old.type === 'null') {
    if (now.type !== 'number' || (!secret && String(Number(value.text)) === value.text)) return;
    fact = secret ? 'secret-number' : 'spelling';
  } else if (secret && old.type === 'number' && now.type === 'string') {
    // With a word of the line's own beside it, the secret cannot be meant as a number.
    if (pieces.length > 1 || !/^-?\d+(?:\.\d+)?$/.test(value.text)) return;
    fact = 'secret-string';
  } else return;
  const { name, reference } = secret ?? pieces.find((piece) => piece.reference) ?? {};
  const [asString, asNumber] = ['string', 'number'].map(
    (filter) => reference && withFilter(reference, filter, 'last'),
  );
  report('number-or-string', { name, fact, asString, asNumber });
};

const unknownSyntax: Slip = ({ write: { change, isNew, match }, document }, report) => {
  const { steps } = change.finder;
  if (!isNew || !steps.some(({ isOdd }) => isOdd)) return;
  const firstNew = trailOf(match).find(({ node }) => document.isAdded(node));
  const added = steps.slice(firstNew?.parent?.taken ?? 0);
  const odd = added.find(({ isOdd }) => isOdd);
  if (!odd) return;
  const every = added.some(({ spelling }) => spelling === '*') ? withEvery(steps) : undefined;
  report('unknown-path-syntax', { step: odd.spelling, every });
};

const iniKeys: Slip = ({ write, old, family, previous }, report) => {
  if (family !== 'ini') return;
  const { change, match, isNew } = write;
  if (old.mayContinue) report('ini-indented-line', {});
  if (previous && !change.finder.steps.some(({ kind }) => kind === 'every' || kind === 'selector'))
    report('ini-repeated-key', {});
  if (!isNew || match.parent?.parent) return;
  const [section] =
    match.parent?.node.entries?.find(([, { entries }]) =>
      entries?.some(([key]) => key === match.key),
    ) ?? [];
  if (section !== undefined)
    report('ini-key-in-section', { inSection: spellKey(spellKey('', section), match.key) });
};

const SLIPS = [
  yqFunction,
  replacedCollection,
  keptQuotes,
  severalPaths,
  valueAttribute,
  keptTag,
  keptReference,
  doubtfulNumber,
  unknownSyntax,
  iniKeys,
];

export function reportSlips(outcome: Outcome, report: ReportSlip): void {
  for (const slip of SLIPS) slip(outcome, report);
}
