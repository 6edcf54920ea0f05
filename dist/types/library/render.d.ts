import type { RenderOptions } from './options.js';
/** Fills a template. Throws a `RenderError` with all its problems. */
export declare function render(template: string, options?: RenderOptions): string;
