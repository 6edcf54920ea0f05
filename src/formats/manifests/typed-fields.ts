import type { Draft } from '../../escaping/draft.js';
import { type Replacement, changed } from '../../escaping/hole.js';
import { replaced } from '../../escaping/layers.js';
import { atLineEdge } from '../../parsers/spans.js';
import { isCommitHash } from '../../template/commit-hash.js';
import { literalValue } from '../../template/sink.js';
import { type KeyPath, keysOf } from '../yaml/key-path.js';
import { VALUE_FOLLOWS } from '../yaml/lexer.js';
import type { Scalar } from '../yaml/locate.js';
import { fitsUnquoted, isKey, quotesAround } from '../yaml/plain.js';
import { isTyped, keepsItsType, looksLikeCollection } from '../yaml/types.js';
import { checkField } from './field-checks.js';
import { fieldByKeyName } from './field-types.js';
import { fieldUse, textOf } from './field-use.js';
import { fitsField, takesString } from './field-values.js';
import type { FieldType } from './fields.js';
import type { Manifest } from './manifest.js';

// Gives each scalar of a manifest the type that its field wants.

/** A default that is only the text of a scalar. `${A:-[]}` and `${A:-"x"}` are YAML of the author's. */
const isScalarText = (text: string): boolean =>
  /^(?:[\w.+/-](?:[\w.+/@=-]|[: ](?=\w))*)?$/.test(text) &&
  !/^-(?: |$)/.test(text) &&
  text !== 'null';

/** The draft with a hole for each default too. Such a hole has no `reference`. */
export function withDefaultsAsHoles(draft: Draft): Draft {
  const defaults = draft.defaults.flatMap(({ start, end, name, at }) => {
    const text = draft.text.slice(start, end);
    return isScalarText(text) ? { start, end, by: literalValue(text, name, at) } : [];
  });
  return replaced(draft, defaults);
}

export function withDefaultsAsText(draft: Draft): Draft {
  const defaults = draft.holes.filter(({ reference }) => !reference);
  return replaced(
    draft,
    defaults.map(({ offset, text }) => ({ start: offset, end: offset + 1, by: text })),
  );
}

/** Under an inferred policy the engine quotes nothing, so a string field asks for it outright. */
function isSurelyMisread(draft: Draft, site: Scalar, text: string): boolean {
  if (!draft.escaper.keepsAmbiguousValues || site.flow || /^["'*&!|>]|\n/.test(text)) return false;
  return !fitsUnquoted(draft, site, false);
}

/** The quotes that keep an unquoted scalar a string. */
function asString(
  draft: Draft,
  manifest: Manifest,
  site: Scalar,
  path: KeyPath,
  text: string,
): Replacement[] {
  const { holes, flow } = site;
  if (text === '' && flow) return [];
  const isWrittenByAuthor =
    holes.every(({ reference }) => !reference) && draft.escaper.target.origin !== 'set';
  const mayBeNull =
    text === ''
      ? isWrittenByAuthor
      : text === 'null' && holes.every(({ mode }) => mode === 'plain');
  // Null leaves a field unset, which may be meant. In a label or an argument it never is.
  if (
    mayBeNull &&
    !manifest.fieldByKind(path) &&
    fieldByKeyName(keysOf(path, 4))?.type !== 'string'
  ) {
    for (const hole of text === '' ? [] : holes) draft.escaper.notice('null-value', hole, {});
    return [];
  }
  const mustQuote =
    text === '' || looksLikeCollection(text) || isTyped(text) || isSurelyMisread(draft, site, text);
  if (!mustQuote && manifest.format !== 'json' && fitsUnquoted(draft, site, false)) return [];
  const [open = [], close = []] = mustQuote ? quotesAround(draft, site) : [];
  const strings = holes.map((hole) => changed(hole, { mode: 'string', fieldTakes: 'string' }));
  return [open, strings, close].flat();
}

function retype(
  draft: Draft,
  manifest: Manifest,
  site: Scalar,
  path: KeyPath,
  type: FieldType,
  text: string,
): Replacement[] {
  const { holes } = site;
  const asked = holes.find(({ askedType }) => askedType)?.askedType;
  if (asked || type === 'loose-number' || type === 'maybe-string') return [];
  if (fitsField(type, text)) {
    const isRight = fitsUnquoted(draft, site, false);
    return isRight ? [] : holes.map((hole) => changed(hole, { fieldTakes: 'bare' }));
  }
  if (type === 'maybe-integer') return [];
  if (takesString(type, text) || type === 'base64') {
    // An amount may be a number too.
    const mayBeNumber = type === 'quantity' && keepsItsType(text);
    return mayBeNumber ? [] : asString(draft, manifest, site, path, text);
  }
  // It has drawn a message of its own, so its quotes need none.
  const willBeQuoted = isTyped(text) && !keepsItsType(text);
  return willBeQuoted ? holes.map((hole) => changed(hole, { mode: 'string' })) : [];
}

/** Whether a scalar is the whole value of its key, or a whole item. */
function isValue(draft: Draft, site: Scalar): boolean {
  if (site.tag || !VALUE_FOLLOWS.includes(site.previous) || isKey(draft, site)) return false;
  if (site.kind !== 'plain') return true;
  const source = draft.text.slice(site.start, site.end);
  // A reference alone on its line may stand for further entries.
  const isAlone = !site.flow && atLineEdge(draft.text, site.start, -1);
  return !source.includes('\n') && !(isAlone && draft.fill(site) === '');
}

/** A commit's hash is a string where it is a value, and nothing else gives it a type. */
export function applyCommitType(draft: Draft, manifest: Manifest, site: Scalar): Replacement[] {
  if (site.kind !== 'plain') return [];
  const type = site.path && manifest.fieldAt(site.path)?.type;
  const isString = isValue(draft, site) && (!type || type === 'maybe-string');
  return site.holes
    .filter(isCommitHash)
    .map((hole) => changed(hole, isString ? { mode: 'string' } : { askedType: undefined }));
}

/** Checks a scalar against its field. It gives the quotes to add, and the values with their type. */
export function applyFieldType(draft: Draft, manifest: Manifest, site: Scalar): Replacement[] {
  const { path, holes } = site;
  if (!path || !isValue(draft, site)) return [];
  const field = manifest.fieldAt(path);
  if (!field) return [];
  const text = textOf(draft, site);
  const isPlain = site.kind === 'plain';
  const asked = holes.find(({ askedType }) => askedType)?.askedType;
  if (isPlain && !asked && field.takesCollection && looksLikeCollection(text)) return [];
  // Null leaves a field unset, and an empty value in `[…]` leaves its item out.
  const isNull = text === 'null' && holes.every(({ mode }) => mode === 'plain');
  const isLeftOut =
    text === '' && (site.flow === '[' || holes.every(({ reference }) => !reference));
  const isUnset = isPlain && !asked && (isNull || isLeftOut);
  if (!isUnset) checkField(draft, manifest, path, fieldUse(draft, site, field, manifest.format));
  return isPlain ? retype(draft, manifest, site, path, field.type, text) : [];
}
