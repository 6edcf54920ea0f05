import { renderText } from '../escaping/render.js';
import { Tally } from '../report/tally.js';
import type { RenderOptions } from './options.js';
import { prepare } from './prepare.js';
import { RenderError } from './render-error.js';

/** Fills a template. Throws a `RenderError` with all its problems. */
export function render(template: string, options: RenderOptions = {}): string {
  const { mark, text, scope, rules, format } = prepare(template, options);
  const rendered = renderText(text, scope, rules, { format });
  if (rendered.findings.problems.size > 0) {
    const tally = new Tally('write');
    tally.addFindings(undefined, text, rendered.findings);
    if (tally.failed) throw new RenderError(tally.finish([]).report.problems);
  }
  return mark + rendered.text;
}
