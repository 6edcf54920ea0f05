import type { Check } from './shared/check.js';

/** With no list, a script's `${PORT:-80}` is filled now and not when the script runs. */
export const check: Check = () => ({
  onDefault({ findings, scope, hints }, { binding: { name }, at }) {
    if (!scope.restricted && hints.codeAt(at) === 'script')
      findings.report('script-default', at, { name });
  },
});
