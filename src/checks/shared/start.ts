import type { Hooks, RunContext } from './check.js';
import * as list from './list.js';

/** Starts every check for a run, and gives hooks that call all of theirs. */
export function startChecks(run: RunContext): Required<Hooks> {
  const started = Object.values(list).map((check) => check(run));
  const each = <Name extends keyof Hooks>(name: Name): Required<Hooks>[Name] => {
    type Hook = (first?: unknown, second?: unknown, third?: unknown) => void;
    const hooks = started.flatMap((hooks) => (hooks[name] ?? []) as Hook);
    const callAll: Hook = (first, second, third) => {
      // This runs for every value, and in a short run an index is faster than `for…of`.
      for (let index = 0, hook; (hook = hooks[index]); index++) hook(first, second, third);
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
