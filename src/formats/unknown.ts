import { lineEnd } from '../base/positions.js';
import type { ArgsOf } from '../diagnostics/diagnostic.js';
import type { Draft } from '../escaping/draft.js';
import type { Format } from '../escaping/format.js';
import type { Hole } from '../escaping/hole.js';
import { unescapedIndex } from '../parsers/spans.js';

const LONGEST_LOOK = 2000;
// An apostrophe inside a word opens nothing, but a one-letter prefix, as in `r'…'`, may.
const OPENER = /"|(?<![\w\x80-\uffff]{2}|[ac-dg-qstv-zAC-DG-KMOPQSTV-Z\d])'/g;

/** The quote that is open at an offset of its line. A long line is read only so far back. */
export function openQuote(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - LONGEST_LOOK), offset);
  const line = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
  OPENER.lastIndex = 0;
  for (let opener; (opener = OPENER.exec(line));) {
    const close = unescapedIndex(line, opener[0], OPENER.lastIndex);
    if (close === -1) return opener[0];
    OPENER.lastIndex = close + 1;
  }
  return undefined;
}

/** Warns of a value that would break the quotes around it, in a language that we do not know. */
export function warnBetweenQuotes(
  draft: Draft,
  holes: readonly Hole[],
  remedy: ArgsOf<'breaks-quotes'>['remedy'],
): void {
  const { text, escaper } = draft;
  const warned = new Set<string>();
  for (const hole of holes) {
    if (warned.has(hole.name) || !/["'\\\r\n]/.test(hole.text)) continue;
    const quote = openQuote(text, hole.offset);
    if (quote === undefined || (quote === '"' && hole.escapedFor === 'json')) continue;
    const rest = text.slice(hole.offset, hole.offset + LONGEST_LOOK);
    if (!rest.slice(0, lineEnd(rest, 0)).includes(quote)) continue;
    if (!hole.text.includes(quote) && !/[\\\r\n]/.test(hole.text)) continue;
    warned.add(hole.name);
    escaper.warn('breaks-quotes', hole, { remedy });
  }
}

/** For a file that `auto` cannot place. */
export const unknown: Format<'none'> = {
  name: 'none',
  isInert: (value) => !/["'\\\r\n]/.test(value),
  write(draft) {
    const remedy = draft.escaper.target.origin === 'embedded' ? 'key' : 'file';
    warnBetweenQuotes(draft, draft.holes, remedy);
    return [];
  },
};
