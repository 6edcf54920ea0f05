import type { Escaper } from '../escaper.js';
import type { Hole } from '../hole.js';
import { openQuote } from '../quotes.js';
import { type Neighbours, plainTextOf } from './neighbours.js';

// `Server=db;Password=…`, as ADO.NET, ODBC and JDBC for SQL Server read it. Their quotes differ, so
// a value is never changed. Each doubles the character that would end its quotes.

/** The key, the opening quote as the file may spell it, and any text before the value. */
const BEFORE = /([A-Za-z][\w ]{0,40})=[ \t]*(\\?"|&quot;|''?|&apos;|\{)?[^;"'=]*$/;
const KNOWN_KEY =
  /(?:^|[;"'>= ])(?:server|host|data source|database|initial catalog|user(?: id|name)?|uid|password|pwd|driver|dsn|provider|endpoint|account(?:name|key)|sharedaccesskey)\s*=/i;
const NEXT_PAIR = /^[^;\s]*; ?[A-Za-z][\w ]{0,40}=/;
const CLOSERS: Record<string, string> = {
  '&quot;': '"',
  '\\"': '"',
  '&apos;': "'",
  "''": "'",
  '{': '}',
};
const IN_OWN_QUOTES = /^(?:'(?:[^']|'')*'|"(?:[^"]|"")*"|\{(?:[^}]|\}\})*\})$/;

/** Warns of a secret that would end its entry or its quotes. `isCode` says that the file is a program. */
export function checkConnectionString(
  escaper: Escaper,
  hole: Hole,
  { before, after }: Neighbours,
  isCode: boolean,
): void {
  const value = plainTextOf(hole);
  const entry = /[;"'}]/.test(value) ? BEFORE.exec(before) : null;
  if (!entry || !KNOWN_KEY.test(`${before}x${after}`)) return;
  if (!/; ?$/.test(before.slice(0, entry.index)) && !NEXT_PAIR.test(after)) return;
  // Outside a string, `host=db;password=…` is two statements of a script.
  if (isCode && !openQuote(before, entry.index)) return;
  const [, , quote] = entry;
  if (quote !== undefined) {
    const closer = CLOSERS[quote] ?? quote;
    if (value.replaceAll(closer + closer, '').includes(closer))
      escaper.warn('connection-string', hole, { fact: 'quote' });
  } else if (value.includes(';') && !(value.length < 100_000 && IN_OWN_QUOTES.test(value))) {
    escaper.warn('connection-string', hole, { fact: 'semicolon' });
  }
}
