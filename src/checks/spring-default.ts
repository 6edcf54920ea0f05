import type { Check } from './shared/check.js';

/** `${PORT:8080}` is a default in Spring and a substring in bash, so it is left as text. */
export const check: Check = () => ({
  onSpringDefault({ findings, scope, text }, { name, start, end }) {
    if (scope.lookup(name).value === undefined) return;
    const digits = text.slice(start + `\${${name}:`.length, end - 1);
    findings.report('spring-default', start, { name, digits });
  },
});
