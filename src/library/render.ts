import type { RenderOptions } from './options.js';
import { prepare } from './prepare.js';
import { RenderError } from './render-error.js';
import { renderString } from './render-string.js';

/** Fills a template. Throws a `RenderError` with all its problems. */
export function render(template: string, options: RenderOptions = {}): string {
  const { text, outcome } = renderString(prepare(template, options));
  const { problems } = outcome.report;
  if (outcome.failed) throw new RenderError(problems);
  for (const warning of problems) options.onWarning?.(warning);
  return text;
}
