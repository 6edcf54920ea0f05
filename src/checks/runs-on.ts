import type { Check } from './shared/check.js';

/** `$TAG_suffix`, where `${TAG}_suffix` was meant. */
export const check: Check = () => ({
  onKept({ findings, rules, scope }, { reference, at, reason, isInTemplate }) {
    if (reason !== 'foreign' || !isInTemplate || rules.onUnlisted === 'keep') return;
    const name = /^[A-Z][A-Z\d_]{1,200}(?=_[a-z])/.exec(reference.name)?.[0];
    if (name === undefined || !scope.isSet(name) || scope.lookup(name).access !== 'allowed') return;
    // A name that is close to a listed one is more likely misspelt, which `unlisted` reports.
    if (scope.closestListed(reference.name) === undefined) findings.report('runs-on', at, { name });
  },
});
