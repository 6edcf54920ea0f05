/** The names that a report has. A dialect is reported as the format that it refines. */
export type FamilyName = 'env' | 'hcl' | 'html' | 'ini' | 'javascript' | 'json' | 'nginx' | 'php' | 'properties' | 'python' | 'shell' | 'sql' | 'toml' | 'xml' | 'yaml';
export type FormatName = FamilyName | 'android' | 'compose' | 'dotenv' | 'env-literal' | 'kubernetes';
