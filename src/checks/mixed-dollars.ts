import type { RenderState } from '../template/render-state.js';
import type { Dollars } from '../template/tokens.js';
import type { Check } from './shared/check.js';

/** With no list, one `$$` of a file is halved while another is kept. Compose would fill the first. */
export const check: Check = () => {
  const firstHalved = new WeakMap<RenderState, Dollars>();
  const keepsSome = new WeakSet<RenderState>();
  return {
    onDollars(template, token, isHalved) {
      if (!isHalved) return void keepsSome.add(template);
      // The first one before a name makes the better message.
      const first = firstHalved.get(template);
      if (!first || (token.before && !first.before)) firstHalved.set(template, token);
    },
    onTemplateEnd(template) {
      const { findings, scope, hints } = template;
      const halved = firstHalved.get(template);
      if (!halved || !keepsSome.has(template) || scope.restricted || hints.hasFixedSyntax) return;
      const name = halved.before?.name;
      if (hints.doublesDollars && name) findings.report('compose-dollars', halved.start, { name });
      else findings.report('mixed-dollars', halved.start, { name });
    },
  };
};
