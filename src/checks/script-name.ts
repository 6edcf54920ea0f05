import { isStandardName } from '../template/own-names.js';
import { BRACED } from '../template/tokens.js';
import type { Check } from './shared/check.js';

/** The environment fills whatever a script calls by the same name, such as `$HOME`, unless a list stops it. */
export const check: Check = ({ settings }) => ({
  onValue(template, { binding: { name, source, isSystemName }, reference: { form }, at }) {
    if (source !== 'env') return;
    const { allow, secrets } = settings.lists;
    const hasList = template.scope.restricted;
    // Under a list, only `*` or exclusions alone let in a name that no entry is about.
    if (allow.mentions(name) || secrets.mentions(name)) return;
    if (!(hasList ? isStandardName(name) : isSystemName && settings.isAction)) {
      if (form.open[0] !== '$') return;
      if (name !== '_' && template.hints.codeAt(at) !== 'script') return;
      if (!isSystemName && !template.assigns(name)) return;
    }
    const args = { name, isSystemName, hasList, canDouble: form === BRACED };
    template.findings.report('script-name', at, args, { level: hasList ? 'notice' : 'warning' });
  },
});
