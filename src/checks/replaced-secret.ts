import type { Check } from './shared/check.js';

/** `PW=changeme` in an env file wins over the real secret in the environment. */
export const check: Check = ({ variables }) => ({
  onValue({ findings }, { binding: { name, value, source, secret, fromEnvFile }, at }) {
    if (!secret || !fromEnvFile || source === null) return;
    // An empty secret counts as not set.
    const replaced = variables.environment.get(name);
    if (replaced && replaced !== value) findings.report('replaced-secret', at, { name, source });
  },
});
