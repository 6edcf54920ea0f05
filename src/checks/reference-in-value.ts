import type { Check } from './shared/check.js';

/** `URL=https://${HOST}` in an env file, without `recursive`. */
export const check: Check = () => ({
  onValue({ findings, rules, scope }, { binding: { name, value, secret, fromEnvFile }, at }) {
    if (!fromEnvFile || secret || rules.recursive || !value?.includes('${')) return;
    for (const [, inner = ''] of value.matchAll(/(?<!\$)\$\{([A-Za-z_]\w*)[}:-]/g)) {
      if (!scope.isSet(inner)) continue;
      const isUnlisted = scope.lookup(inner).access === 'unlisted';
      return findings.report('reference-in-value', at, {
        name,
        inner,
        needsBraces: !rules.syntax.dollar,
        isUnlisted,
      });
    }
  },
});
