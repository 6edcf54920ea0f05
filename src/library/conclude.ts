import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { toProblem } from '../diagnostics/message.js';
import type { Problem } from '../diagnostics/problem.js';
import type { Report } from '../report/report.js';
import type { RenderOptions } from './options.js';
import { RenderError } from './render-error.js';

/** For errors that come before there is a report. */
export const errorFrom = (errors: Diagnostic[]): RenderError =>
  new RenderError(errors.map((error) => toProblem(error) as Problem));

/** Tells the caller of the warnings and notices of a call that has not failed. */
export function notify({ onWarning, onNotice }: RenderOptions, report: Report): void {
  for (const warning of report.problems) onWarning?.(warning);
  for (const notice of report.notices) onNotice?.(notice);
}
