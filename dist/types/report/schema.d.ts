import type { Notice, Problem } from '../diagnostics/problem.js';
import type { FamilyName } from '../formats/names.js';
export interface FileReport {
    input: string;
    output: string;
    format: FamilyName | 'none';
    status: 'written' | 'unchanged' | 'skipped' | 'planned';
}
export interface Location {
    file: string;
    line: number;
    column: number;
}
export interface VariableReport {
    name: string;
    status: 'set' | 'empty' | 'optional' | 'missing' | 'unlisted' | 'blocked' | 'ignored';
    /** `env`, `variables`, an env file's path, or null. */
    source: string | null;
    secret: boolean;
    /** Some reference has no default. */
    required: boolean;
    /** Its first default, as the template spells it. Never that of a secret. */
    default?: string;
    /** The first 100. */
    locations: Location[];
}
/** What a run read, wrote and found. It holds no value. */
export interface Report {
    version: 1;
    files: FileReport[];
    variables: VariableReport[];
    /** Names spelt out in `allow` or `secrets` that no template uses. */
    unused: string[];
    /** The errors and the warnings. */
    problems: Problem[];
    notices: Notice[];
}
