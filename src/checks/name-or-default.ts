import type { Check } from './shared/check.js';

/** `${db-password}`, where both `db` and `db-password` are set. */
export const check: Check = () => ({
  onValue({ findings, scope, text }, { binding: { name }, reference, at }) {
    if (reference.operation?.operator !== '-' || reference.start !== at) return;
    const longName = text.slice(reference.start + 2, reference.end - 1);
    if (longName.length <= 256 && scope.isSet(longName))
      findings.report('name-or-default', at, { name, longName });
  },
});
