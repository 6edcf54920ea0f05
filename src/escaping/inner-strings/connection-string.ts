import type { Escaper } from '../escaper.js';
import { HOLE, type Hole } from '../hole.js';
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

/** `x;Encrypt=True`, which may be meant as the rest of the connection string. */
const FURTHER_ENTRIES = /^[^;]*(?:; ?[A-Za-z][\w ]{0,40}=[^;]*){1,100};?$/;

export interface Entry {
  /** The quote or the brace that is open around the value. */
  quote: string | undefined;
}

/** The entry that a value stands in, if it does. `isCode` says that the text is a program's. */
export function entryAt({ before, after }: Neighbours, isCode: boolean): Entry | undefined {
  const isInList = before.includes(';') || after.includes(';');
  const entry = isInList && KNOWN_KEY.test(before + HOLE + after) && BEFORE.exec(before);
  if (!entry) return undefined;
  if (!/; ?$/.test(before.slice(0, entry.index)) && !NEXT_PAIR.test(after)) return undefined;
  // Outside a string, `host=db;password=…` is two statements of a script.
  return isCode && !openQuote(before, entry.index) ? undefined : { quote: entry[2] };
}

/** Reports a secret that would end its entry or its quotes. */
export function checkConnectionString(escaper: Escaper, hole: Hole, { quote }: Entry): void {
  const value = plainTextOf(hole);
  if (quote !== undefined) {
    const closer = CLOSERS[quote] ?? quote;
    if (value.replaceAll(closer + closer, '').includes(closer))
      escaper.warn('connection-string', hole, { fact: 'quote' });
  } else if (value.includes(';') && !(value.length < 100_000 && IN_OWN_QUOTES.test(value))) {
    const report = FURTHER_ENTRIES.test(value) ? 'notice' : 'warn';
    escaper[report]('connection-string', hole, { fact: 'semicolon' });
  }
}
