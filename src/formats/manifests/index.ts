import { LIMITS } from '../../base/limits.js';
import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import type { Edit, Replacement } from '../../escaping/hole.js';
import { editsVia, replaced } from '../../escaping/layers.js';
import { isWord, shortcuts } from '../../escaping/shortcuts.js';
import { isInert } from '../yaml/harmless.js';
import { plainYaml } from '../yaml/index.js';
import { type Scalar, keyedScalars } from '../yaml/locate.js';
import { isTyped } from '../yaml/types.js';
import { checkKubeletDollars } from './commands.js';
import { writeEmbedded } from './embedded.js';
import { Manifest } from './manifest.js';
import { scriptsIn } from './scripts.js';
import { applyFieldType, withDefaultsAsHoles, withDefaultsAsText } from './typed-fields.js';

// YAML with the rules of what it is used for: field types, and documents inside strings.

/** A rule for one scalar. It reports what is wrong, and gives what to change. */
export type ScalarRule = (draft: Draft, manifest: Manifest, site: Scalar) => Replacement[];

/** Without these, a document has no field that refuses a word, and no document inside a string. */
const MAY_REFUSE_WORDS = /apiVersion|[|>]|["']\s*[[{]|values:/;
/** Without these too, a document that is known by neither its file nor its format has no typed field. */
const MAY_HAVE_FIELDS = /kind|tag/i;

function mayNeedRules({ text, holes, settings }: Draft, format: string): boolean {
  if (!shortcuts.areOn || format !== 'yaml' || MAY_REFUSE_WORDS.test(text)) return true;
  if (holes.some(({ offset }) => text[offset + 1] === ':')) return true;
  // In `set`, the text of a line is in holes too.
  if (holes.some((hole) => !hole.reference && /^[[{]/.test(hole.text))) return true;
  return (
    MAY_HAVE_FIELDS.test(text) ||
    settings.stems.some((stem) => /^(?:kustomization|chart)/.test(stem))
  );
}

function applied(draft: Draft, format: string, rules: ScalarRule[]): Draft {
  const found = keyedScalars(draft);
  if (!found) {
    const doubtful = draft.holes.find(({ text }) => isTyped(text));
    if (doubtful && (format === 'kubernetes' || draft.text.includes('apiVersion')))
      draft.escaper.warn('manifest-too-large', doubtful, {});
    return draft;
  }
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

/** The draft once the rules for manifests, and `more` of a dialect's, have had their say. */
export function withManifestRules(draft: Draft, format: string, more: ScalarRule[] = []): Draft {
  if (!mayNeedRules(draft, format)) return draft;
  const hasDefaults = draft.defaults.length > 0;
  if (!hasDefaults) return applied(draft, format, [embeddedDocument, applyFieldType, ...more]);
  // A default is the author's own text, so only its type is checked.
  const typed = withDefaultsAsText(applied(withDefaultsAsHoles(draft), format, [applyFieldType]));
  return typed.holes.length > 0 ? applied(typed, format, [embeddedDocument, ...more]) : typed;
}

const writer =
  (format: string) =>
  (draft: Draft): Edit[] =>
    editsVia(draft, withManifestRules(draft, format), plainYaml.write);

const startsWithKey = (text: string): boolean =>
  /^\w+:(?:\s|$)/.test(/^(?!#|---).*\S/m.exec(text)?.[0] ?? '');

function safeAnywhere(template: string): ((value: string) => boolean) | undefined {
  const isSafe = (value: string): boolean => isWord(value) && isInert(value);
  if (!MAY_REFUSE_WORDS.test(template)) return isSafe;
  // One document of this size would take gigabytes with a hole for every word.
  return template.length > LIMITS.yamlDocument && !template.includes('\n---') ? isSafe : undefined;
}

export const yaml: Format<'yaml'> = {
  ...plainYaml,
  sureExtensions: ['yaml', 'yml'],
  // A manifest on standard input, or with a name such as `deployment.tpl`.
  recognises: ({ extension }, text) =>
    extension === '' && /^apiVersion: /m.test(text) && /^kind: /m.test(text) && startsWithKey(text),
  scripts: scriptsIn,
  safeAnywhere,
  checksDefaults: true,
  write: writer('yaml'),
};

export const kubernetes: Format<'kubernetes', 'yaml'> = {
  ...yaml,
  name: 'kubernetes',
  family: yaml,
  sureExtensions: [],
  recognises: () => false,
  write: writer('kubernetes'),
};
