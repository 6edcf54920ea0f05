export type { Report } from '../report/schema.js';
export type { Notice, Problem } from '../diagnostics/problem.js';
export type { RenderFilesOptions, RenderOptions } from './options.js';
export { RenderError } from './render-error.js';
export { renderFiles } from './render-files.js';
export { render } from './render.js';
export { type Reference, scan } from './scan.js';
