import { isTooShortToMask, linesToMask } from '../base/mask-length.js';
import type { Check } from './shared/check.js';

/** The runner does not know a secret from a file, and the action masks no short text. */
export const check: Check = ({ variables }) => ({
  onValue({ findings }, { binding: { name, value = '', secret, fromStore }, at }) {
    if (!secret || fromStore || value.trim() === '') return;
    const { kind, label: source = '' } = variables.sourceOf(name) ?? {};
    if (
      (kind === 'env-file' || kind === 'value-file') &&
      linesToMask(value).every(isTooShortToMask)
    )
      findings.report('short-secret', at, { name, source });
  },
});
