import { type Problem } from '../diagnostics/problem.js';
import type { Report } from '../report/schema.js';
/** Thrown for a problem in a template, a variable, a file or the options. It holds no value. */
export declare class RenderError extends Error {
    readonly name = "RenderError";
    /** The errors, and any warnings beside them. */
    readonly problems: Problem[];
    /** From `renderFiles`, the report of the run that failed. */
    readonly report: Report | undefined;
    /** A problem that your own program makes needs no `code`. */
    constructor(problems: (Omit<Problem, 'code'> & Partial<Problem>)[], report?: Report);
}
