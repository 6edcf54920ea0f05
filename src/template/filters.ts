import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { BadValue } from './bad-value.js';

export interface Filter {
  /** Throws a `BadValue` at a value that it cannot take. */
  apply: (value: string) => string;
  /** The result as bytes, for a reference that is a whole file. */
  bytes?: (value: string) => Buffer;
  /** The result is not escaped for the file's format. */
  raw?: boolean;
  /** Further lines are indented to the reference's column. */
  indent?: boolean;
  /** White space at the ends of the value does not reach the result. */
  trims?: boolean;
  /** The type that the result must have, in a format that has types. */
  type?: 'string' | 'number';
}

export function urlencode(value: string): string {
  return encodeURIComponent(value.toWellFormed()).replace(
    /[!'()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

const sha256 = (value: string): string => createHash('sha256').update(value).digest('hex');

/** Node's own decoder passes over whatever it does not know. */
function fromBase64(value: string): Buffer {
  const [, digits, padding] = /^([\w+/-]*)(={0,2})$/.exec(value.replace(/\s+/g, '')) ?? [];
  const rest = (digits?.length ?? 1) % 4;
  if (rest === 1 || (padding && rest + padding.length !== 4)) {
    throw new BadValue('not-base64');
  }
  return Buffer.from(digits ?? '', 'base64');
}

function textFromBase64(value: string): string {
  const bytes = fromBase64(value);
  if (isUtf8(bytes)) return bytes.toString();
  throw new BadValue('not-text');
}

/** JSON's numbers, which YAML and TOML read too. With a leading zero, readers would disagree. */
function asNumber(value: string): string {
  if (/^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/.test(value)) return value;
  throw new BadValue('not-number');
}

/** A DNS label, as GitLab makes `CI_COMMIT_REF_SLUG`. */
function slug(value: string): string {
  const label = value.toLowerCase().replace(/[^a-z\d]/gu, '-');
  return label.slice(0, 63).replace(/^-+|-+$/g, '');
}

export const FILTERS = new Map<string, Filter>([
  ['base64', { apply: (value) => Buffer.from(value).toString('base64') }],
  ['base64decode', { apply: textFromBase64, bytes: fromBase64, trims: true }],
  ['sha256', { apply: sha256 }],
  ['urlencode', { apply: urlencode }],
  ['json', { apply: (value) => JSON.stringify(value).slice(1, -1) }],
  ['trim', { apply: (value) => value.trim(), trims: true }],
  ['upper', { apply: (value) => value.toUpperCase() }],
  ['lower', { apply: (value) => value.toLowerCase() }],
  ['slug', { apply: slug, trims: true }],
  ['string', { apply: (value) => value, type: 'string' }],
  ['number', { apply: asNumber, type: 'number' }],
  ['raw', { apply: (value) => value, raw: true }],
  ['indent', { apply: (value) => value, raw: true, indent: true }],
]);
