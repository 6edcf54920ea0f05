import type { Draft } from '../../escaping/draft.js';
import { shortcuts } from '../../escaping/shortcuts.js';
import { hasOnlyOrdinaryFields } from './ordinary-fields.js';

// A shortcut: whether the rules for manifests may have anything to do in a YAML document.

/** Without these, a document has no field that refuses a word, and no document inside a string. */
export const MAY_REFUSE_WORDS = /apiVersion|[|>]|["']\s*[[{]|values:/;
/** Without these too, a document that is known by neither its file nor its format has no typed field. */
const MAY_HAVE_FIELDS = /kind|tag/i;

function mayHaveFields({ text, holes, settings }: Draft, format: string): boolean {
  if (format !== 'yaml' || MAY_REFUSE_WORDS.test(text)) return true;
  if (holes.some(({ offset }) => text[offset + 1] === ':')) return true;
  // In `set`, the text of a line is in holes too.
  if (holes.some((hole) => !hole.reference && /^[[{]/.test(hole.text))) return true;
  return (
    MAY_HAVE_FIELDS.test(text) ||
    settings.stems.some((stem) => /^(?:kustomization|chart)/.test(stem))
  );
}

export const mayNeedRules = (draft: Draft, format: string): boolean =>
  !shortcuts.areOn || (mayHaveFields(draft, format) && !hasOnlyOrdinaryFields(draft));
