export type { Report } from '../report/report.js';
export type { Problem } from '../base/problem.js';
export type { RenderFilesOptions, RenderOptions } from './options.js';
export { RenderError } from './render-error.js';
export { renderFiles } from './render-files.js';
export { render } from './render.js';
export { type Reference, scan } from './scan.js';
