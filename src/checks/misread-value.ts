import type { Check } from './shared/check.js';

/** `TITLE=Build #7` in `variables`, or backticks around a value. */
export const check: Check = () => ({
  onValue({ findings }, { binding: { name, misreading }, at }) {
    if (misreading)
      findings.report(misreading === 'comment' ? 'value-cut' : 'backticks', at, { name });
  },
});
