import { isEscaped } from '../base/positions.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import { isUpperCase, suggesting } from '../template/names.js';
import type { KeptReference } from '../template/observer.js';
import { isSystemName } from '../template/own-names.js';
import type { RenderState } from '../template/render-state.js';
import { seemsSecret } from '../template/scope.js';
import { BRACED, GNU, isRequired } from '../template/tokens.js';
import type { Check } from './shared/check.js';
import { codeAt, ownerOf } from './shared/owners.js';

/** A script gives the name a value, if only from itself, as in `RETRIES=${RETRIES:-5}`. */
function isScriptsOwn(template: RenderState, { reference, isInTemplate }: KeptReference): boolean {
  if (!isInTemplate || !template.assignments.has(reference.name)) return false;
  const owner = ownerOf(template, reference);
  return owner === 'maybe-step' ? codeAt(template, reference.start) === 'script' : owner !== 'step';
}

/** Whether a reference that no list has can hardly be another program's. */
function wasMeantToBeFilled(template: RenderState, kept: KeptReference): boolean {
  const { binding, reference, isInTemplate } = kept;
  const { name, form, bare, start } = reference;
  if (isScriptsOwn(template, kept)) return false;
  if (binding.value !== undefined && isUpperCase(binding.name) && !binding.isSystemName)
    return true;
  if (!isInTemplate || isSystemName(name)) return false;
  if (form !== BRACED && form !== GNU) return true;
  if (bare || !isUpperCase(name) || !isRequired(reference)) return false;
  return !isEscaped(template.text, start) && !template.assigns(name);
}

/** Applies `on-unlisted` to a reference that a list leaves out, and finds misspelt names. */
export const check: Check = ({ settings, variables }) => {
  const { lists, envFiles, valueFiles } = settings;
  const needsWholeList =
    !lists.allow.isGiven && envFiles.length + valueFiles.length + settings.variables.length > 0;
  return {
    onKept(template, kept) {
      const { findings, scope } = template;
      const { binding, at, isInTemplate } = kept;
      const { name, source, excluded: isExcluded } = binding;
      const policy = template.rules.onUnlisted;
      const isUnlisted = kept.reason === 'unlisted';
      if (policy === 'keep' || (isExcluded && (policy === 'auto' || !isUnlisted))) return;
      const setIn = source === null || source === 'env' || isExcluded ? undefined : source;
      const args = { name, setIn, isExcluded, needsWholeList, isSecret: seemsSecret(binding) };
      if (isUnlisted && policy === 'error')
        return findings.report('unlisted', at, { ...args, isRefused: true }, { level: 'error' });
      const warns = isUnlisted && (policy === 'warn' || wasMeantToBeFilled(template, kept));
      const close = isInTemplate && !isExcluded ? scope.closestListed(name) : undefined;
      const mayBeMisspelt = (): boolean =>
        !binding.isSystemName && !template.assigns(name) && !isScriptsOwn(template, kept);
      if (close !== undefined && (warns || mayBeMisspelt())) {
        const otherwise = warns ? diagnostic('unlisted', args) : undefined;
        const misspelt = { ...args, ...suggesting(name, close), isSet: variables.isSet(name) };
        findings.report('unlisted', at, misspelt, { unlessUsed: close, otherwise });
      } else if (warns) findings.report('unlisted', at, args);
    },
  };
};
