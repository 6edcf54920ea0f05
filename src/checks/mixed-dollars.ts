import type { RenderState } from '../template/render-state.js';
import type { Dollars } from '../template/tokens.js';
import type { Check } from './shared/check.js';

/** One `$$` of a file is halved while another is kept. Compose fills a name that is left with one dollar. */
export const check: Check = () => {
  const firstHalved = new WeakMap<RenderState, Dollars>();
  const keepsSome = new WeakSet<RenderState>();
  return {
    onDollars(template, token, isHalved) {
      const { findings, scope, hints, rules } = template;
      if (!isHalved) return void keepsSome.add(template);
      // In a Compose file, `$$$$` is how to get `$$`.
      if (hints.doublesDollars && (token.end - token.start) % 4 === 0) return;
      if (hints.doublesDollars && scope.restricted) {
        // In `$$$NAME` the reference has a dollar of its own, and is filled.
        if (!token.before || token.before.start >= token.end || rules.syntax.doubleDollar) return;
        const args = { name: token.before.name, hasList: true };
        return findings.report('compose-dollars', token.start, args, { level: 'notice' });
      }
      // The first one before a name makes the better message.
      const first = firstHalved.get(template);
      if (!first || (token.before && !first.before)) firstHalved.set(template, token);
    },
    onTemplateEnd(template) {
      const { findings, hints } = template;
      const halved = firstHalved.get(template);
      if (!halved || !keepsSome.has(template) || hints.hasFixedSyntax) return;
      const name = halved.before?.name;
      if (hints.doublesDollars && name)
        findings.report('compose-dollars', halved.start, { name, hasList: false });
      else findings.report('mixed-dollars', halved.start, { name });
    },
  };
};
