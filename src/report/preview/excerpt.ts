import { plural } from '../../base/text.js';
import { logSafe } from '../table.js';
import type { Piece } from './lines.js';

// The runner masks only whole texts, and any part of a line may be a secret that this step does not
// know. So a value is shown whole or not at all, and so is the text that was already in the file.

const LONGEST_LINE = 300;
const LONGEST_VALUE = 200;
const GAP: Piece = { kind: 'stand-in', text: ' … ' };

/** What is shown of a line. */
export interface Excerpt {
  pieces: readonly Piece[];
  /** How many of its characters are not. */
  leftOut: number;
}

const lengthOf = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, { text }) => sum + text.length, 0);

const isOnlyValue = ({ kind, text, of }: Piece): boolean =>
  text.length <= LONGEST_VALUE && (kind === 'stand-in' || (kind === 'value' && !of?.rewrittenWith));

/** The first values that this step wrote, with a gap for all else. */
export function onlyValues(all: readonly Piece[]): Excerpt {
  const pieces: Piece[] = [];
  for (const piece of all.filter(({ text }) => text !== '')) {
    const fits = lengthOf(pieces) + piece.text.length <= LONGEST_LINE;
    if (fits && isOnlyValue(piece)) pieces.push(piece);
    else if (pieces.at(-1) !== GAP) pieces.push(GAP);
    if (!fits && isOnlyValue(piece)) break;
  }
  return { pieces, leftOut: lengthOf(all) - lengthOf(pieces.filter((piece) => piece !== GAP)) };
}

/** A short line whole, and of a long line only its values. */
export function excerpt(all: readonly Piece[]): Excerpt {
  return lengthOf(all) <= LONGEST_LINE ? { pieces: all, leftOut: 0 } : onlyValues(all);
}

export function textOf({ pieces, leftOut }: Excerpt): string {
  const text = pieces.map((piece) => piece.text).join('');
  return leftOut === 0 ? text : `${text.trim()} (${plural(leftOut, 'character')} left out)`;
}

/** Tabs are common in a file, and harmless. */
export const printable = (line: string): string => line.split('\t').map(logSafe).join('\t');
