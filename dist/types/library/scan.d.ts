import type { RenderOptions } from './options.js';
export interface Reference {
    name: string;
    line: number;
    column: number;
    /** It has no default, and is not another program's bare name such as `$host`. */
    required: boolean;
}
/** Lists a template's references in order, whether or not their names are set or listed. */
export declare function scan(template: string, options?: RenderOptions): Reference[];
