import { LIMITS } from '../../base/limits.js';
import type { Draft } from '../../escaping/draft.js';
import type { Replacement } from '../../escaping/hole.js';
import { replaced } from '../../escaping/layers.js';
import { isCommitHash } from '../../template/commit-hash.js';
import { type Scalar, readDraft } from '../yaml/locate.js';
import { isTyped } from '../yaml/types.js';
import { checkKubeletDollars } from './commands.js';
import { writeEmbedded } from './embedded.js';
import { Manifest } from './manifest.js';
import {
  applyCommitType,
  applyFieldType,
  withDefaultsAsHoles,
  withDefaultsAsText,
} from './typed-fields.js';

// Applies the rules for manifests to each scalar: field types, and documents inside strings.

/** A rule for one scalar. It reports what is wrong, and gives what to change. */
export type ScalarRule = (draft: Draft, manifest: Manifest, site: Scalar) => Replacement[];

function applied(draft: Draft, format: string, rules: ScalarRule[]): Draft {
  if (draft.text.length > LIMITS.yamlDocument) {
    const doubtful = draft.holes.find(({ text }) => isTyped(text));
    if (doubtful && (format === 'kubernetes' || draft.text.includes('apiVersion')))
      draft.escaper.warn('manifest-too-large', doubtful, {});
    return draft;
  }
  const found = readDraft(draft);
  const manifest = new Manifest(draft, found.root, format);
  const replacements: Replacement[] = [];
  for (const site of found.scalars) {
    for (const rule of rules) {
      const some = rule(draft, manifest, site);
      for (const replacement of some) replacements.push(replacement);
      if (some.length > 0) break;
    }
  }
  return replaced(draft, replacements);
}

const embeddedDocument: ScalarRule = (draft, manifest, site) => {
  const replacements = writeEmbedded(draft, manifest, site);
  if (manifest.isResource) checkKubeletDollars(draft, site, replacements);
  return replacements;
};

const withCommitTypes = (draft: Draft, format: string): Draft =>
  draft.holes.some(isCommitHash) ? applied(draft, format, [applyCommitType]) : draft;

/** The draft once its values and defaults have the types of their fields. */
export function withFieldTypes(given: Draft, format: string): Draft {
  const draft = withCommitTypes(given, format);
  if (draft.defaults.length === 0) return applied(draft, format, [applyFieldType]);
  const withHoles = withDefaultsAsHoles(draft);
  const typed = applied(withHoles, format, [applyFieldType]);
  return typed === withHoles ? draft : withDefaultsAsText(typed);
}

/** The draft once the rules for manifests, and `more` of a dialect's, have been applied. */
export function withManifestRules(draft: Draft, format: string, more: ScalarRule[] = []): Draft {
  if (draft.defaults.length === 0) {
    const rules = [embeddedDocument, applyFieldType, ...more];
    return applied(withCommitTypes(draft, format), format, rules);
  }
  // A default is the author's own text, so only its type is checked.
  const typed = withFieldTypes(draft, format);
  return typed.holes.length > 0 ? applied(typed, format, [embeddedDocument, ...more]) : typed;
}
