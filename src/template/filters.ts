import { createHash } from 'node:crypto';

export interface Filter {
  apply: (value: string) => string;
  /** The result is not escaped for the file's format. */
  raw?: boolean;
  /** Further lines are indented to the reference's column. */
  indent?: boolean;
}

function urlencode(value: string): string {
  return encodeURIComponent(value.toWellFormed()).replace(
    /[!'()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export const FILTERS = new Map<string, Filter>([
  ['base64', { apply: (value) => Buffer.from(value).toString('base64') }],
  ['sha256', { apply: (value) => createHash('sha256').update(value).digest('hex') }],
  ['urlencode', { apply: urlencode }],
  ['json', { apply: (value) => JSON.stringify(value).slice(1, -1) }],
  ['trim', { apply: (value) => value.trim() }],
  ['raw', { apply: (value) => value, raw: true }],
  ['indent', { apply: (value) => value, raw: true, indent: true }],
]);
