import type { Check } from './shared/check.js';

/** Under `match-names: loose`, a program's `$host` is filled with `HOST`. */
export const check: Check = () => ({
  onValue({ findings, hints }, { binding: { name }, reference, at }) {
    const owner = reference.bare && reference.name !== name && hints.codeAt(at);
    if (owner) findings.report('loose-match', at, { name, spelling: reference.name, owner });
  },
});
