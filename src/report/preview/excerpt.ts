import { plural } from '../../base/text.js';
import type { Piece } from './lines.js';

// The runner masks only whole texts, and a value may be a secret that the step did not declare. So a
// value is shown whole or not at all, and other text is cut only between words.

const LONGEST_LINE = 300;
const LONGEST_VALUE = 200;
/** How much text stays on each side of a value in a line that is too long. */
const CONTEXT = 40;
const GAP = '…';

const head = (text: string): string => text.slice(0, CONTEXT).replace(/[^\s,;"'<>(){}]*$/, '');
const tail = (text: string): string => text.slice(-CONTEXT).replace(/^[^\s,;"'<>(){}]*/, '');

/** What stays of a piece, before and after the gap. Undefined where all of it stays. */
function cut({ kind, text }: Piece, isFirst: boolean, isLast: boolean): string[] | undefined {
  if (kind !== 'text') return text.length > LONGEST_VALUE ? ['', ''] : undefined;
  if (text.length <= 2 * CONTEXT) return undefined;
  return [isFirst ? '' : head(text), isLast ? '' : tail(text)];
}

/** A line's text. Of a long line, its first values with the text around them. */
export function excerpt(all: readonly Piece[]): string {
  const pieces = all.filter(({ text }) => text !== '');
  let leftOut = pieces.reduce((sum, { text }) => sum + text.length, 0);
  if (leftOut <= LONGEST_LINE) return pieces.map(({ text }) => text).join('');
  let shown = '';
  for (const [index, piece] of pieces.entries()) {
    const parts = cut(piece, index === 0, index === pieces.length - 1) ?? [piece.text];
    const text = parts.join(GAP);
    if (shown.length + text.length > LONGEST_LINE) {
      shown += GAP;
      break;
    }
    shown += text;
    leftOut -= parts.join('').length;
  }
  return `${shown} (${plural(leftOut, 'character')} left out)`;
}
