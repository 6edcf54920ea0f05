import { lineEnd } from '../base/positions.js';
import type { ArgsOf } from '../diagnostics/diagnostic.js';
import type { Draft } from '../escaping/draft.js';
import type { Format } from '../escaping/format.js';
import { type Hole, isOneValue } from '../escaping/hole.js';
import { mayBeMisread } from '../escaping/inner-strings/unknown-reader.js';
import { LONGEST_LOOK, openQuote } from '../escaping/quotes.js';

function breaksQuotes(text: string, { text: value, offset, escapedFor }: Hole): boolean {
  if (!/["'\\\r\n]/.test(value)) return false;
  const quote = openQuote(text, offset);
  if (quote === undefined || (quote === '"' && escapedFor === 'json')) return false;
  const rest = text.slice(offset, offset + LONGEST_LOOK);
  return (
    rest.slice(0, lineEnd(rest, 0)).includes(quote) &&
    (value.includes(quote) || /[\\\r\n]/.test(value))
  );
}

/** Reports the values that may need an escape, in a language that envfill does not know. */
export function checkUnescaped(draft: Draft, remedy: ArgsOf<'breaks-quotes'>['remedy']): void {
  const { text, holes, escaper } = draft;
  // A value that is the whole document, such as a key file, has nothing around it to break.
  if (isOneValue(text, holes)) return;
  const warned = new Set<string>();
  for (const hole of holes) {
    if (warned.has(hole.name) || !breaksQuotes(text, hole)) continue;
    warned.add(hole.name);
    escaper.warn('breaks-quotes', hole, { remedy });
  }
  for (const hole of holes) {
    if (warned.has(hole.name) || hole.reference?.filters?.at(-1) === 'urlencode') continue;
    if (mayBeMisread(hole)) escaper.notice('not-escaped', hole, { remedy });
  }
}

/** For a file that `auto` cannot place. */
export const unknown: Format<'none'> = {
  name: 'none',
  write(draft) {
    checkUnescaped(draft, draft.escaper.target.origin === 'embedded' ? 'key' : 'file');
    return [];
  },
};
