/** Something that the user should fix or know. Its message never holds a value. */
export interface Problem<Level extends string = 'error' | 'warning'> {
    level: Level;
    /** Stable across releases, such as `empty-value`. */
    code: string;
    message: string;
    file?: string;
    line?: number;
    column?: number;
}
/** The result may be wrong, and only the author can tell. */
export type Notice = Problem<'notice'>;
/** `file:line:column: message [code]`, with the parts of the place that are known. */
export declare function describeProblem(problem: Partial<Problem<string>>): string;
