import { looksSecret } from '../../base/looks-secret.js';
import type { Range } from '../../base/positions.js';

const IN_QUOTES = String.raw`"[^"]{0,2000}"|'[^']{0,2000}'`;
/** JSON may have `\/`. */
const AFTER_SCHEME = String.raw`:\\?/\\?/`;
const HOST_OR_USER = String.raw`[^\s/:"<>]{0,200}`;
/** As in `oci://registry:5000/shop@sha256:…` and `jdbc:sqlserver://db:1433;user=a@b`. */
const PORT = String.raw`\d+(?:[/\\?#\s"',<]|;\w+=)`;
/** Where an entry of a connection string can start. */
const ENTRY_START = String.raw`(?<=[;&?] ?|\w=\S{1,200} |^(?=.{1,200};))`;

/** The first group of each is the password. */
const PASSWORDS = [
  // `postgres://shop:PASSWORD@db`. The password may have an `@` of its own.
  String.raw`${AFTER_SCHEME}${HOST_OR_USER}:(?!${PORT})(.{1,2000}?(?:@[^\s/"<>]{0,200})?)@(?!sha\d+:)`,
  // `https://TOKEN@github.com`.
  String.raw`https?${AFTER_SCHEME}(${HOST_OR_USER})@`,
  // Go's driver for MySQL, and Oracle's for JDBC.
  String.raw`:(\S{1,200})@(?:tcp|unix)\(`,
  String.raw`jdbc:oracle:\w+:\w+/(\S{1,200})@`,
  // `Server=db;Password=PASSWORD`, `host=db password=PASSWORD`, and Azure's keys and signatures.
  String.raw`${ENTRY_START}(?:password|pwd|account ?key|sharedaccesskey|sig) ?= ?(${IN_QUOTES}|[^;&"'\s]+)`,
].map((source) => new RegExp(source, 'dgi'));

/** Where a text has the password of a URL or of a connection string. */
export const passwordsIn = (text: string): Range[] =>
  PASSWORDS.flatMap((pattern) =>
    Array.from(text.matchAll(pattern), ({ indices }) => {
      const [start = 0, end = 0] = indices?.[1] ?? [];
      return { start, end };
    }),
  );

/** `key=`, `key: `, `"key":` or `<key>`. */
const KEY = /(?<![\w.-])([\w.-]+)(?:\\?["']:|: | *=|>(?<=<[\w.-]+>)) */g;
const KEYS_VALUE = new RegExp(String.raw`^(?:${IN_QUOTES}|[^\s;&,<]+)`);

/** Where a text has the value of a key that looks secret, as in `?token=…` or `"password": "…"`. */
export function secretKeysValuesIn(text: string): Range[] {
  return Array.from(text.matchAll(KEY)).flatMap(({ 0: { length }, 1: key = '', index }) => {
    // Manifests are full of `key: name`.
    if (key.toLowerCase() === 'key' || !looksSecret(key)) return [];
    const start = index + length;
    return { start, end: start + (KEYS_VALUE.exec(text.slice(start))?.[0].length ?? 0) };
  });
}
