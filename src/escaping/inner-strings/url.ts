import { LIMITS, LimitExceeded } from '../../base/limits.js';
import { urlencode } from '../../template/filters.js';
import { withFilter } from '../../template/tokens.js';
import type { Draft } from '../draft.js';
import type { Escaper } from '../escaper.js';
import type { Hole, Replacement } from '../hole.js';
import { rewritten } from '../layers.js';
import { type Neighbours, plainTextOf } from './neighbours.js';

// RFC 3986, 3.2.1: scheme://user:password@host/path?name=value

/** From `://` to the value. JSON may spell a slash as `\/`. */
const BEFORE_IN_USER_INFO = /:\\?\/\\?\/([^\s/?#"'`<>]*)$/;
const AFTER_IN_USER_INFO = /^[^\s/?#"'`<>@]*@(?!sha\d+:)/;
const BEFORE_IN_QUERY = /\?(?:[^\s"'`<>#?]*[&;])?[\w.%[\]-]+=[^\s&#"'`<>?]*$/;

const NOT_IN_USER_INFO = /[^\w.~!$&'()*+,;=:%-]|%(?![\dA-Fa-f]{2})/;
/** `${X}`, `$(X)`, `{{ x }}`, `#{X}#` and `%(x)s`, which a later program fills. */
const OTHER_REFERENCES =
  /\$\{[^{}]+\}|\$\([\w.-]+\)|\$[A-Z_][A-Z\d_]+\b|\$?\{\{[^{}]+\}\}|#\{[\w.:-]+\}#?|%\(\w+\)s/g;

const isEncoded = ({ reference }: Hole): boolean =>
  reference?.filters?.includes('urlencode') === true;

const encodedSpelling = ({ reference }: Hole): ReturnType<typeof withFilter> =>
  reference && withFilter(reference, 'urlencode', 'last');

function writePassword(draft: Draft, hole: Hole, value: string): Replacement | undefined {
  const { escaper } = draft;
  const rest = hole.secret ? value : value.replace(OTHER_REFERENCES, '_');
  const needsEncoding = NOT_IN_USER_INFO.test(rest);
  // `host:5000/app@v1` has a port and a path where a password could be.
  if (needsEncoding && (rest !== value || (!hole.secret && /^\d+\//.test(value)))) {
    escaper.notice('url-part', hole, { fact: 'not-password', spelling: encodedSpelling(hole) });
  } else if (needsEncoding) {
    if (value.length > LIMITS.escapedValue) throw new LimitExceeded('escapedValue');
    return rewritten(draft, { ...hole, escapedFor: undefined }, urlencode(value));
  } else if (rest.includes('%')) {
    escaper.notice('url-part', hole, { fact: 'encoded', spelling: encodedSpelling(hole) });
  }
  return undefined;
}

function checkQuery(escaper: Escaper, hole: Hole, value: string): void {
  const spelling = encodedSpelling(hole);
  if (/[&#]/.test(value)) escaper.warn('url-query', hole, { spelling });
  else if (/[+%\s]/.test(value)) escaper.notice('url-part', hole, { fact: 'query', spelling });
}

/** Percent-encodes a URL's password. In other parts of a URL, it only reports what may go wrong. */
export function writeInUrl(
  draft: Draft,
  hole: Hole,
  { before, after }: Neighbours,
): Replacement | undefined {
  if (isEncoded(hole)) return undefined;
  const value = plainTextOf(hole);
  const userInfo = AFTER_IN_USER_INFO.test(after)
    ? BEFORE_IN_USER_INFO.exec(before)?.[1]
    : undefined;
  // A reference that stays, such as `${USER:-app}`, may have a colon of its own.
  if (userInfo?.replace(/\$\{[^{}]*\}/g, '').includes(':'))
    return writePassword(draft, hole, value);
  if (!hole.secret) return undefined;
  if (userInfo === undefined) {
    if (BEFORE_IN_QUERY.test(before)) checkQuery(draft.escaper, hole, value);
  } else if (NOT_IN_USER_INFO.test(value)) {
    draft.escaper.notice('url-part', hole, { fact: 'user', spelling: encodedSpelling(hole) });
  }
  return undefined;
}
