import { BRACED } from '../template/tokens.js';
import type { Check } from './shared/check.js';

/** With no list, the environment fills whatever a script calls by the same name, such as `$HOME`. */
export const check: Check = ({ settings }) => ({
  onValue(template, { binding: { name, source, isSystemName }, reference: { form }, at }) {
    if (template.scope.restricted || source !== 'env') return;
    if (!(isSystemName && settings.isAction)) {
      if (form.open[0] !== '$') return;
      if (name !== '_' && template.hints.codeAt(at) !== 'script') return;
      if (!isSystemName && !template.assigns(name)) return;
    }
    template.findings.report('script-name', at, { name, isSystemName, canDouble: form === BRACED });
  },
});
