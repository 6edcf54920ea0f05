import type { Draft } from '../../escaping/draft.js';
import { isJson } from '../../parsers/json.js';
import { withFilter } from '../../template/tokens.js';
import { ITEM, type KeyPath } from '../yaml/key-path.js';
import { isTyped, keepsItsType } from '../yaml/types.js';
import { type FieldUse, holdsPlaceholder } from './field-use.js';
import {
  decodesToText,
  fitsField,
  numberOf,
  refusesSomeText,
  takesString,
} from './field-values.js';
import { checkGrammar } from './grammar-checks.js';
import type { Manifest } from './manifest.js';

// Reports a scalar that its field does not take.

/** Valid base64 in a Secret may still be a plain password. */
function checkSecretData(draft: Draft, { site, text }: FieldUse): void {
  const isEncoded = site.holes.some(({ reference }) => reference?.filters?.includes('base64'));
  if (isEncoded || decodesToText(text)) return;
  for (const hole of site.holes) {
    draft.escaper.notice('maybe-not-base64', hole, {
      spelling: hole.reference && withFilter(hole.reference, 'base64', 'last'),
    });
  }
}

/** An `env` list outside a container may end up in one, as in Helm's values, and may not. */
function checkEnvValue(draft: Draft, use: FieldUse, path: KeyPath, format: string): void {
  const { site, text, isQuoted } = use;
  if (isQuoted || text === 'null' || !path.parent?.signs?.includes('name')) return;
  const staysTyped = isTyped(text) && (format === 'json' ? isJson(text) : keepsItsType(text));
  if (!staysTyped || site.holes.some(({ mode, askedType }) => mode !== 'plain' || askedType))
    return;
  for (const hole of site.holes) {
    draft.escaper.notice('env-not-string', hole, {
      spelling: hole.reference && withFilter(hole.reference, 'string', 'last'),
    });
  }
}

/** An integer in a port must be in range. In quotes, it is taken for a port's name. */
function checkPort(draft: Draft, { field, site, text, isQuoted }: FieldUse): void {
  const number = numberOf(text);
  const isInRange = number <= 65535 && number >= (field.mayBeEmpty ? 0 : 1);
  if (!isQuoted && (isInRange || !field.grammar)) return;
  for (const hole of site.holes)
    draft.escaper.notice('invalid-port', hole, { field: field.name, isQuoted });
}

const isPort = ({ field: { type, name, grammar } }: FieldUse): boolean =>
  grammar === 'port-number' || (type === 'int-or-string' && /port$/i.test(name));

export function checkField(draft: Draft, manifest: Manifest, path: KeyPath, use: FieldUse): void {
  const { field, site, text, isQuoted } = use;
  const { type, name } = field;
  if (type === 'maybe-string') return checkEnvValue(draft, use, path, manifest.format);
  const fits = fitsField(type, text);
  const isNumberForString =
    !isQuoted &&
    (type === 'string' || type === 'base64') &&
    isTyped(text) &&
    site.holes.some(({ askedType }) => askedType === 'number');
  const isInSecret =
    name === 'data' && path.key !== ITEM && manifest.resourceOf(path).kind === 'Secret';
  const hasRightType = takesString(type, text) || (fits && (!isQuoted || type === 'loose-number'));
  if (hasRightType && !isNumberForString) {
    if (type === 'base64' && isInSecret) checkSecretData(draft, use);
    else if (fits && isPort(use)) checkPort(draft, use);
    else checkGrammar(draft, use);
    return;
  }
  // Only the table of Kubernetes' own kinds is from the very program that reads the file.
  const [isSure, isFilledLater] = [manifest.isBuiltIn(path), holdsPlaceholder(draft, site)];
  if (isFilledLater && !isSure) return;
  const report = isSure && !isFilledLater ? 'warn' : 'notice';
  for (const hole of site.holes) {
    if (isNumberForString) {
      draft.escaper[report]('wrong-type', hole, { field: name, type: 'string', isQuoted });
    } else if (type === 'base64') {
      const spelling = hole.reference && withFilter(hole.reference, 'base64', 'last');
      draft.escaper[report]('not-base64', hole, { field: name, isInSecret, spelling });
    } else if (refusesSomeText(type)) {
      draft.escaper[report]('wrong-type', hole, { field: name, type, isQuoted: fits });
    }
  }
}
