import type { Range } from '../../base/positions.js';
import { isJson } from '../../parsers/json.js';
import type { Draft } from '../draft.js';
import { HOLE, type Hole } from '../hole.js';

/** The text on either side of a value. */
export interface Neighbours {
  before: string;
  after: string;
}

const REACH = 300;

/**
 * The text around a value, inside `bounds`, with the other values filled in. Those that `isOpaque`
 * picks stay a plain word instead.
 */
export function neighboursOf(
  draft: Draft,
  { offset }: Hole,
  bounds: Range,
  isOpaque: (other: Hole) => boolean = () => false,
): Neighbours {
  const side = (start: number, end: number, nearest: (text: string) => string): string => {
    let [text, copied] = ['', start];
    for (const other of draft.siteAt({ start, end }).holes) {
      text += draft.text.slice(copied, other.offset);
      text += isOpaque(other) ? HOLE : nearest(other.text);
      copied = other.offset + 1;
    }
    return nearest(text + draft.text.slice(copied, end));
  };
  return {
    before: side(Math.max(bounds.start, offset - REACH), offset, (text) => text.slice(-REACH)),
    after: side(offset + 1, Math.min(bounds.end, offset + REACH), (text) => text.slice(0, REACH)),
  };
}

/** Only the part that is on the value's own line. */
export const onItsLine = ({ before, after }: Neighbours): Neighbours => ({
  before: before.slice(before.lastIndexOf('\n') + 1),
  after: after.slice(0, after.search(/[\r\n]|$/)),
});

/** The value as its reader gets it, without the escapes that the template has given it by hand. */
export function plainTextOf({ text, escapedFor }: Hole): string {
  if (escapedFor === 'compose') return text.replaceAll('$$', () => '$');
  return escapedFor === 'json' && isJson(`"${text}"`) ? (JSON.parse(`"${text}"`) as string) : text;
}
