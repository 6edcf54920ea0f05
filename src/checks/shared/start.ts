import type { Hooks, RunContext } from './check.js';
import { ListAdvice } from './list-advice.js';
import * as list from './list.js';

/** Starts every check for a run, and gives hooks that call all of theirs. */
export function startChecks(run: RunContext): Required<Hooks> {
  const advice = new ListAdvice(run);
  // The advice is made from what the checks have reported, so it comes last.
  const started: Hooks[] = [
    ...Object.values(list).map((check) => check(run)),
    {
      onDollars: advice.onDollars.bind(advice),
      onTemplateEnd: advice.onTemplateEnd.bind(advice),
      onRunEnd: () => (run.builder.paste = advice.paste()),
    },
  ];
  const each = <Name extends keyof Hooks>(name: Name): Required<Hooks>[Name] => {
    type Hook = (first?: unknown, second?: unknown, third?: unknown) => void;
    const hooks = started.flatMap((hooks) => (hooks[name] ?? []) as Hook);
    const callAll: Hook = (first, second, third) => {
      for (const hook of hooks) hook(first, second, third);
    };
    return callAll;
  };
  return {
    onValue: each('onValue'),
    onDefault: each('onDefault'),
    onKept: each('onKept'),
    onUnfilled: each('onUnfilled'),
    onSpringDefault: each('onSpringDefault'),
    onDollars: each('onDollars'),
    onTemplateEnd: each('onTemplateEnd'),
    onRunEnd: each('onRunEnd'),
  };
}
