import { isEscaped } from '../base/positions.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import { isUpperCase, suggesting } from '../template/names.js';
import type { KeptReference } from '../template/observer.js';
import { isSystemName } from '../template/own-names.js';
import type { RenderState } from '../template/render-state.js';
import { BRACED, GNU, isRequired } from '../template/tokens.js';
import type { Check } from './shared/check.js';

/** Whether a reference that no list has can hardly be another program's. */
function wasMeantToBeFilled(template: RenderState, kept: KeptReference): boolean {
  const { binding, reference, isInTemplate } = kept;
  const { name, form, bare, start } = reference;
  if (binding.value !== undefined && isUpperCase(binding.name) && !binding.isSystemName)
    return true;
  if (!isInTemplate || isSystemName(name)) return false;
  if (form !== BRACED && form !== GNU) return true;
  if (bare || !isUpperCase(name) || !isRequired(reference)) return false;
  return !isEscaped(template.text, start) && !template.assigns(name);
}

/** Applies `on-unlisted` to a reference that a list leaves out, and finds misspelt names. */
export const check: Check = () => ({
  onKept(template, kept) {
    const { findings, scope } = template;
    const { binding, at, isInTemplate } = kept;
    const { name, source, excluded: isExcluded } = binding;
    const policy = template.rules.onUnlisted;
    const isUnlisted = kept.reason === 'unlisted';
    if (policy === 'keep' || (isExcluded && (policy === 'auto' || !isUnlisted))) return;
    const setIn = source === null || source === 'env' || isExcluded ? undefined : source;
    if (isUnlisted && policy === 'error') {
      return findings.report('unlisted', at, { name, setIn, isRefused: true }, { level: 'error' });
    }
    const warns = isUnlisted && (policy === 'warn' || wasMeantToBeFilled(template, kept));
    const close = isInTemplate && !isExcluded ? scope.closestListed(name) : undefined;
    if (close !== undefined && (warns || !(binding.isSystemName || template.assigns(name)))) {
      const otherwise = warns ? diagnostic('unlisted', { name, setIn }) : undefined;
      findings.report(
        'unlisted',
        at,
        { name, setIn, ...suggesting(name, close) },
        { unlessUsed: close, otherwise },
      );
    } else if (warns) findings.report('unlisted', at, { name, setIn, isExcluded });
  },
});
