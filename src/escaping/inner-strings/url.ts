import { LIMITS, LimitExceeded } from '../../base/limits.js';
import type { ArgsOf } from '../../diagnostics/diagnostic.js';
import { urlencode } from '../../template/filters.js';
import { withFilter } from '../../template/tokens.js';
import type { Draft } from '../draft.js';
import type { Escaper } from '../escaper.js';
import type { Hole, Replacement } from '../hole.js';
import { rewritten } from '../layers.js';
import { type Neighbours, plainTextOf } from './neighbours.js';

// RFC 3986, 3.2.1: scheme://user:password@host/path?name=value

export type UrlPart = 'user' | 'password' | 'mongodb-password' | 'path' | 'query';

/** From `://` to the value. JSON may spell a slash as `\/`. */
const BEFORE_IN_USER_INFO = /:\\?\/\\?\/([^\s/?#"'`<>]*)$/;
const AFTER_IN_USER_INFO = /^([^\s/?#"'`<>@]*)@(?!sha\d+:)/;
const BEFORE_IN_PATH = /:\\?\/\\?\/[^\s/?#"'`<>]*\/[^\s?#"'`<>]*$/;
const BEFORE_IN_QUERY = /\?(?:[^\s"'`<>#?]*[&;])?[\w.%[\]-]+=[^\s&#"'`<>?]*$/;
/** In JDBC's `//db:1433;user=a@b`, the `@` belongs to a property. */
const PROPERTY = /;[\w.]+=/;

const NOT_IN_USER_INFO = /[^\w.~!$&'()*+,;=:%-]|%(?![\dA-Fa-f]{2})/;
/** MongoDB's drivers refuse a colon, and some take a plus for a space. */
const NOT_FOR_MONGODB = /[:+]/g;
/** `${X}`, `$(X)`, `{{ x }}`, `#{X}#` and `%(x)s`, which a later program fills. */
const OTHER_REFERENCES =
  /\$\{[^{}]+\}|\$\([\w.-]+\)|\$[A-Z_][A-Z\d_]+\b|\$?\{\{[^{}]+\}\}|#\{[\w.:-]+\}#?|%\(\w+\)s/g;
/** The same as a whole value, such as `<path:a/b#c>`, `%env(PW)%` or `{vault:pw}`. */
const PLACEHOLDER = /^(?:<.+>|%.+%|\{.+\}|\[\[.+\]\]|\(\(.+\)\)|ENC[[(].+[\])]|@[\w.-]+@)$/;
/** `1&sp=r`, which may be meant as the rest of the query. */
const FURTHER_PARAMETERS = /^[^&#]*(?:&[\w.%[\]-]+=[^&#]*){1,100}$/;

/** The part of a URL that a value stands in, by the text on its line. */
export function urlPartAt({ before, after }: Neighbours): UrlPart | undefined {
  const end = AFTER_IN_USER_INFO.exec(after);
  const start = end && BEFORE_IN_USER_INFO.exec(before);
  if (start && !PROPERTY.test(`${start[1]} ${end[1]}`)) {
    // A reference that stays, such as `${USER:-app}`, may have a colon of its own.
    if (!start[1]?.replace(/\$\{[^{}]*\}/g, '').includes(':')) return 'user';
    const isMongoDb = /mongodb(?:\+srv)?$/i.test(before.slice(0, start.index));
    return isMongoDb ? 'mongodb-password' : 'password';
  }
  if (BEFORE_IN_QUERY.test(before)) return 'query';
  return BEFORE_IN_PATH.test(before) ? 'path' : undefined;
}

export const hasUrlencodeFilter = ({ reference }: Hole): boolean =>
  reference?.filters?.includes('urlencode') === true;

const encodedSpelling = ({ reference }: Hole): ReturnType<typeof withFilter> =>
  reference && withFilter(reference, 'urlencode', 'last');

/** Says that a value in a URL is left as it is. */
export function noticeInUrl(escaper: Escaper, hole: Hole, fact: ArgsOf<'url-part'>['fact']): void {
  escaper.notice('url-part', hole, { fact, spelling: encodedSpelling(hole) });
}

/** Whether a text may stand as a URL's password, with its percent signs taken for escapes. */
export const isValidPassword = (text: string): boolean => !NOT_IN_USER_INFO.test(text);

function writePassword(draft: Draft, hole: Hole, isMongoDb: boolean): Replacement | undefined {
  const value = plainTextOf(hole);
  if (value.length > LIMITS.escapedValue && !isValidPassword(value))
    throw new LimitExceeded('escapedValue');
  if (!hole.secret && PLACEHOLDER.test(value)) return undefined;
  const encoded = (text: string): Replacement =>
    rewritten(draft, { ...hole, escapedFor: 'url' }, text);
  const rest = hole.secret ? value : value.replace(OTHER_REFERENCES, '_');
  const isForMongoDb = isMongoDb && rest.search(NOT_FOR_MONGODB) !== -1;
  if (isValidPassword(rest) && rest.includes('%')) {
    noticeInUrl(draft.escaper, hole, 'encoded');
    return isForMongoDb && rest === value
      ? encoded(value.replace(NOT_FOR_MONGODB, urlencode))
      : undefined;
  }
  if (isValidPassword(rest) && !isForMongoDb) return undefined;
  // `host:5000/app@v1` has a port and a path where a password could be.
  if (rest === value && (hole.secret || !/^\d+\//.test(value))) return encoded(urlencode(value));
  noticeInUrl(draft.escaper, hole, 'not-password');
  return undefined;
}

function checkQuery(escaper: Escaper, hole: Hole, value: string): void {
  if (/[&#]/.test(value)) {
    const report = FURTHER_PARAMETERS.test(value) ? 'notice' : 'warn';
    escaper[report]('url-query', hole, { spelling: encodedSpelling(hole) });
  } else if (/[+%\s]/.test(value)) noticeInUrl(escaper, hole, 'query');
}

/** Percent-encodes a URL's password. In other parts of a URL, it only reports what may go wrong. */
export function writeInUrl(
  draft: Draft,
  hole: Hole,
  part: Exclude<UrlPart, 'path'>,
): Replacement | undefined {
  if (hasUrlencodeFilter(hole)) return undefined;
  if (part !== 'user' && part !== 'query')
    return writePassword(draft, hole, part === 'mongodb-password');
  if (!hole.secret) return undefined;
  const value = plainTextOf(hole);
  if (part === 'query') checkQuery(draft.escaper, hole, value);
  else if (!isValidPassword(value) || value.includes(':')) noticeInUrl(draft.escaper, hole, 'user');
  return undefined;
}
