import { isTooShortToMask } from '../pipeline/secrecy/forms.js';
import type { Check } from './shared/check.js';

/** The runner does not know a secret from a file, and the action masks no short text. */
export const check: Check = ({ variables }) => ({
  onValue({ findings }, { binding: { name, value = '', secret, fromStore }, at }) {
    if (!secret || fromStore) return;
    const { kind, label: source = '' } = variables.sourceOf(name) ?? {};
    if ((kind === 'env-file' || kind === 'value-file') && isTooShortToMask(value))
      findings.report('short-secret', at, { name, source });
  },
});
