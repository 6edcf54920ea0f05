import { type Problem, describeProblem } from '../diagnostics/problem.js';
import type { Report } from '../report/schema.js';

const MOST_IN_MESSAGE = 10;

/** Thrown for a problem in a template, a variable, a file or the options. It holds no value. */
export class RenderError extends Error {
  override readonly name = 'RenderError';
  /** The errors, and any warnings beside them. */
  readonly problems: Problem[];
  /** From `renderFiles`, the report of the run that failed. */
  readonly report: Report | undefined;

  /** A problem that your own program makes needs no `code`. */
  constructor(problems: (Omit<Problem, 'code'> & Partial<Problem>)[], report?: Report) {
    const errors = problems.filter(({ level }) => level === 'error');
    const lines = errors.slice(0, MOST_IN_MESSAGE).map(describeProblem);
    if (errors.length > lines.length) lines.push(`and ${errors.length - lines.length} more`);
    super(lines.join('\n'));
    this.problems = problems as Problem[];
    this.report = report;
  }
}
