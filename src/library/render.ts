import { notify } from './conclude.js';
import type { RenderOptions } from './options.js';
import { prepare } from './prepare.js';
import { RenderError } from './render-error.js';
import { renderString } from './render-string.js';

/** Fills a template. Throws a `RenderError` with all its problems. */
export function render(template: string, options: RenderOptions = {}): string {
  const { text, outcome } = renderString(prepare(template, options));
  if (outcome.failed) throw new RenderError(outcome.report.problems);
  notify(options, outcome.report);
  return text;
}
