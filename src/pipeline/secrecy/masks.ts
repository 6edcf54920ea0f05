import { HIDDEN } from '../../diagnostics/argument-types.js';
import type { Variables } from '../../variables/variables.js';
import type { SecretForms } from './forms.js';

// GitHub's runner merges masks that overlap. `act` applies them one after another, so a short mask
// that comes first leaves the rest of a longer secret in the log.

/** Past this many pairs, the search for one secret inside another is skipped. */
const MOST_PAIRS = 5_000_000;

const longestFirst = (texts: Iterable<string>): string[] =>
  [...new Set(texts)].sort((first, second) => second.trim().length - first.trim().length);

/**
 * `act` hides the workflow's own secrets before it applies any mask, in no fixed order. With the
 * secrets `lamp` and `reef-lamp-77`, our masks then see `reef-***-77`.
 */
function partlyHidden(masks: readonly string[], variables: Variables): string[] {
  const values = Array.from(variables.secretValues(), ({ value }) => value);
  const secrets = longestFirst(values.filter((value) => value !== ''));
  if (masks.length * secrets.length > MOST_PAIRS) return [];
  const hide = (text: string, secret: string): string => text.replaceAll(secret, HIDDEN);
  return masks.flatMap((mask) => {
    const inner = secrets.filter((secret) => secret !== mask && mask.includes(secret));
    const variants = [inner.reduce(hide, mask), ...inner.map((secret) => hide(mask, secret))];
    return variants.filter((variant) => variant !== mask && /[^*"'\s]/.test(variant));
  });
}

/**
 * Gives a function that registers all masks, longest first. Call it when no more forms can come.
 * Only its first call counts. Undefined for a run that has nothing to mask.
 */
export function maskRegistrar(
  forms: SecretForms,
  variables: Variables,
  register: (mask: string) => void,
): (() => void) | undefined {
  if (forms.isEmpty) return undefined;
  let isDone = false;
  return () => {
    if (isDone) return;
    isDone = true;
    const masks = forms.masks.concat(
      variables.environment.has('ACT') ? partlyHidden(forms.masks, variables) : [],
    );
    for (const mask of longestFirst(masks)) register(mask);
  };
}
