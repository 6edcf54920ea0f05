import type { Report } from '../report/schema.js';
import type { RenderFilesOptions } from './options.js';
/** Renders files as the action does: all of them, or none. Rejects with a `RenderError`. */
export declare function renderFiles(options: RenderFilesOptions): Promise<Report>;
