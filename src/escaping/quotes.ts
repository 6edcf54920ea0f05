import { unescapedIndex } from '../parsers/spans.js';

export const LONGEST_LOOK = 2000;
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
