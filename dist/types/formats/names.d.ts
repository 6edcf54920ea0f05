export type FormatName = 'env' | 'ini' | 'json' | 'properties' | 'toml' | 'xml' | 'yaml';
