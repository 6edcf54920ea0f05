import type { Check } from './shared/check.js';

/** With `secrets` and no `allow`, a template reads another secret from `toJSON(secrets)`. */
export const check: Check = ({ settings: { lists } }) => {
  if (!lists.secrets.isGiven || lists.allow.isGiven) return {};
  return {
    onValue({ findings }, { binding: { name, fromStore, secret }, at }) {
      if (fromStore && !secret) findings.report('undeclared-secret', at, { name });
    },
  };
};
