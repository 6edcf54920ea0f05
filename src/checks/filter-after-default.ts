import type { ReferenceUse } from '../template/observer.js';
import type { RenderState } from '../template/render-state.js';
import type { Check } from './shared/check.js';

function report({ findings }: RenderState, { reference, at }: ReferenceUse): void {
  const { form, name, operation, start } = reference;
  const filter = operation?.ignoredFilters?.join('|');
  if (!filter || start !== at) return;
  const spelling = { open: form.open, name, rest: `|${filter}${form.close}` };
  findings.report('filter-after-default', at, { name, filter, spelling });
}

/** In `${BRANCH:-main|slug}`, the default is `main|slug`, and no filter runs. */
export const check: Check = () => ({ onValue: report, onDefault: report });
