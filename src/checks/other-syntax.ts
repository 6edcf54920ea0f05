import { isUpperCase } from '../template/names.js';
import { isSystemName } from '../template/own-names.js';
import type { RenderState } from '../template/render-state.js';
import type { Check } from './shared/check.js';
import { type Placeholder, fixFor, placeholdersIn } from './shared/placeholders.js';

function report(template: RenderState, placeholder: Placeholder): void {
  const { findings, scope, hints } = template;
  const { kind, at } = placeholder;
  const { name, access, spelledOut, source } = scope.lookup(placeholder.name);
  const isSpring = kind.syntax === 'spring';
  // One warning of Spring's defaults is enough for a file.
  if (access !== 'allowed' || (isSpring && findings.hasCode('spring-default'))) return;
  const isDeclared = spelledOut || source === 'variables';
  const isSure =
    (kind.isDistinctive ?? hints.hasFixedSyntax) &&
    (isDeclared || isUpperCase(placeholder.name) || !findings.holdsReference);
  if (!isSure && !isDeclared) return;
  const args = { name, ...fixFor(template, placeholder) };
  findings.report(isSpring ? 'spring-default' : 'other-syntax', at, args, {
    unlessUsed: isSure ? undefined : name,
  });
}

/** One of the step's names in a placeholder that `syntax` does not fill, such as `__TAG__`. */
export const check: Check = () => ({
  onTemplateEnd(template) {
    if (template.rules.onUnlisted === 'keep') return;
    const isKnown = (name: string): boolean => template.scope.isKnown(name) && !isSystemName(name);
    placeholdersIn(template, isKnown, (placeholder) => report(template, placeholder));
  },
});
