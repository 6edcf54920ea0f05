import type { Problem } from '../base/problem.js';
import type { FileOptions, TextOptions } from './shared-options.js';
/** The action's inputs in camel case, with lists as arrays. */
export interface RenderOptions extends TextOptions {
    /** Hears of each warning of a call that does not fail. A `RenderError` has its own. */
    onWarning?: ((warning: Problem) => void) | undefined;
}
export interface RenderFilesOptions extends RenderOptions, FileOptions {
}
