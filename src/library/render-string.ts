import { startChecks } from '../checks/shared/start.js';
import { type Rendered, renderText } from '../escaping/render.js';
import { ReportBuilder } from '../report/builder.js';
import { SHOW_WHOLE_REPORT, redact } from '../report/redact.js';
import type { Outcome } from '../report/report.js';
import { Setter } from '../set/setter.js';
import type { Prepared } from './prepare.js';

/** The result, complete only where nothing has failed, and all that the run found. */
export function renderString(
  { mark, text, scope, settings, target }: Prepared,
  file?: string,
): Rendered & { outcome: Outcome } {
  const builder = new ReportBuilder({ ...settings, mode: 'write' });
  const checks = startChecks({ settings, variables: scope, builder });
  const setup = { scope, rules: settings, observer: checks };
  const origin = { target, file, knowsEncoding: mark !== '' };
  const setter = settings.setsValues
    ? new Setter(settings, setup, builder.addFindings.bind(builder))
    : undefined;
  const rendered = setter ? setter.apply(text, origin) : renderText(text, setup, origin);
  builder.addFindings(file, text, rendered.findings);
  setter?.finish();
  builder.endTemplates();
  checks.onRunEnd();
  return {
    ...rendered,
    text: mark + rendered.text,
    outcome: redact(builder.finish([]), SHOW_WHOLE_REPORT),
  };
}
