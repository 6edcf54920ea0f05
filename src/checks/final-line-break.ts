import { FILTERS } from '../template/filters.js';
import { withFilter } from '../template/tokens.js';
import type { Check } from './shared/check.js';

/** A secret that was stored with `echo`. */
export const check: Check = () => ({
  onValue({ findings }, { binding: { name, value, secret }, reference, at }) {
    if (!secret || !value?.endsWith('\n') || !/^[^\r\n]+\r?\n$/.test(value)) return;
    if (reference.filters?.some((filter) => FILTERS.get(filter)?.trims)) return;
    findings.report('final-line-break', at, {
      name,
      spelling: withFilter(reference, 'trim', 'first'),
    });
  },
});
