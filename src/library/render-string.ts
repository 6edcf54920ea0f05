import { type Rendered, renderText } from '../escaping/render.js';
import { concludeRun } from '../pipeline/conclusion.js';
import type { Outcome } from '../report/report.js';
import { Tally } from '../report/tally.js';
import { Setter } from '../set/setter.js';
import type { Prepared } from './prepare.js';

/** The result, complete only where nothing has failed, and all that the run found. */
export function renderString(
  { mark, text, scope, settings, target }: Prepared,
  file?: string,
): Rendered & { outcome: Outcome } {
  const tally = new Tally({ ...settings, mode: 'write' });
  const origin = { target, knowsEncoding: mark !== '' };
  const setter = settings.set && new Setter(settings.set, scope, settings);
  if (setter) tally.addFindings('set', setter.set.text, setter.findings);
  const rendered = setter ? setter.apply(text, origin) : renderText(text, scope, settings, origin);
  tally.addFindings(file, text, rendered.findings);
  if (setter) tally.addProblems('set', setter.set.text, setter.missingPaths());
  concludeRun(tally, settings, scope);
  return { ...rendered, text: mark + rendered.text, outcome: tally.finish([]) };
}
