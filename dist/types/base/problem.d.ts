/** Something that the user should fix or know. Its message never holds a value. */
export interface Problem {
    level: 'error' | 'warning';
    message: string;
    file?: string;
    line?: number;
    column?: number;
}
/** `file:line:column: message`, with the parts of the place that are known. */
export declare function describeProblem({ file, line, column, message }: Problem): string;
export declare function isError(problem: Problem): boolean;
/** Bad input that ends one step, such as reading a file. The run reports it and goes on. */
export declare class InputError extends Error {
    readonly line?: number | undefined;
    constructor(message: string, line?: number | undefined);
}
