import type { RenderState } from '../template/render-state.js';
import type { Check } from './shared/check.js';

/** With no list, one `$$` of a Compose file is halved while another is kept. */
export const check: Check = () => {
  const firstHalved = new WeakMap<RenderState, { name: string; at: number }>();
  const keepsSome = new WeakSet<RenderState>();
  return {
    onDollars(template, { before, start }, isHalved) {
      if (!isHalved) keepsSome.add(template);
      else if (before && !firstHalved.has(template))
        firstHalved.set(template, { name: before.name, at: start });
    },
    onTemplateEnd(template) {
      const { findings, scope, hints } = template;
      const halved = firstHalved.get(template);
      if (!halved || !keepsSome.has(template) || scope.restricted || !hints.doublesDollars) return;
      findings.report('compose-dollars', halved.at, { name: halved.name });
    },
  };
};
