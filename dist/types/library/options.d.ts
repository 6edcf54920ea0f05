import type { Notice, Problem } from '../diagnostics/problem.js';
import type { FileOptions, TextOptions } from './shared-options.js';
/** The action's inputs in camel case, with lists as arrays. */
export interface RenderOptions extends TextOptions {
    /** Hears of each warning of a call that does not fail. A `RenderError` has its own. */
    onWarning?: ((warning: Problem) => void) | undefined;
    /** Hears of each notice of a call that does not fail. */
    onNotice?: ((notice: Notice) => void) | undefined;
}
export interface RenderFilesOptions extends RenderOptions, FileOptions {
}
