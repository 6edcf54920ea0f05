import { LIMITS } from '../base/limits.js';
import { Locator } from '../base/positions.js';
import { type Place, diagnostic } from '../diagnostics/diagnostic.js';
import { isUpperCase } from '../template/names.js';
import { isStandardName } from '../template/own-names.js';
import type { RenderState } from '../template/render-state.js';
import type { Binding } from '../template/scope.js';
import type { Check } from './shared/check.js';

/** The first place at which a name stays. */
interface Unfilled extends Place {
  name: string;
  /** It is written `$${NAME}`, and `double-dollar` would halve that. */
  isDoubled: boolean;
  /** `variables` or a file sets it. */
  isGiven: boolean;
}

/** Under a list, names every unlisted reference that stays and drew no warning, in one notice. */
export const check: Check = ({ settings, variables, builder }) => {
  if (!variables.restricted || settings.onUnlisted === 'keep') return {};
  const found = new Map<string, Unfilled>();
  const locators = new WeakMap<RenderState, Locator>();

  function note(template: RenderState, binding: Binding, at: number, isDoubled: boolean): void {
    const { name, excluded, source } = binding;
    const key = isDoubled ? `$$${name}` : name;
    if (excluded || isStandardName(name) || found.has(key) || found.size >= LIMITS.names) return;
    const locator = locators.get(template) ?? new Locator(template.text);
    locators.set(template, locator);
    const { file = template.hints.inline ? 'template' : undefined } = template.hints;
    const isGiven = !isDoubled && source !== null && source !== 'env';
    found.set(key, { name, isDoubled, isGiven, file, ...locator.locate(at) });
  }

  const isOpen = ({ name, isDoubled }: Unfilled): boolean =>
    !settings.noWarn.accepts('unfilled', name) &&
    (isDoubled || !builder.hasReported(name, 'unlisted'));

  return {
    onUnfilled(template, { reference, binding, at }) {
      if (!reference.bare || isUpperCase(reference.name)) note(template, binding, at, false);
    },
    onDollars(template, { before, start, end }, isHalved) {
      const { hints, scope } = template;
      // In `$$${NAME}` the reference has a dollar of its own, and comes to `onUnfilled`.
      if (isHalved || !before || before.bare || before.start >= end || hints.doublesDollars) return;
      note(template, scope.lookup(before.name), start, !hints.hasFixedSyntax);
    },
    onRunEnd() {
      const open = [...found.values()].filter(isOpen);
      if (!open[0]) return;
      const { name, file, line, column } = open[0];
      const args = {
        name,
        kept: open.filter(({ isDoubled }) => !isDoubled),
        doubled: open.filter(({ isDoubled }) => isDoubled),
        hasGiven: open.some(({ isGiven }) => isGiven),
      };
      builder.addForTemplate(diagnostic('unfilled', args, { file, line, column }));
    },
  };
};
