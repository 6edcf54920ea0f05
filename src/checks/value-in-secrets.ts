import { diagnostic } from '../diagnostics/diagnostic.js';
import { ENV_TAG } from '../template/tags.js';
import type { Check } from './shared/check.js';

/** `hunter-2` in `secrets` is a name only if something sets or uses it, or other delimiters could. */
export const check: Check = ({ settings, variables, builder }) => ({
  onRunEnd() {
    if (settings.syntax.words || settings.syntax.tags.some((tag) => tag !== ENV_TAG)) return;
    for (const [name, entry] of settings.lists.secrets.punctuated) {
      if (variables.isSet(name) || builder.isUsed(name)) continue;
      builder.withhold(name);
      builder.add(
        diagnostic('bad-option', { option: settings.label('secrets'), rule: 'names', entry }),
      );
    }
  },
});
