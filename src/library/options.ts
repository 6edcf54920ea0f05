import type { FileOptions, TextOptions } from './shared-options.js';

/** The action's inputs in camel case, with lists as arrays. */
export type RenderOptions = TextOptions;

export interface RenderFilesOptions extends RenderOptions, FileOptions {}
