import { lineEnd } from '../../base/positions.js';
import { isJson } from '../../parsers/json.js';
import type { Draft } from '../draft.js';
import { HOLE, type Hole, type Site, firstFrom } from '../hole.js';

/** The text on either side of a value. */
export interface Neighbours {
  before: string;
  after: string;
}

const REACH = 300;

/** No neighbour reaches the middle of a long value. */
const withoutMiddle = (text: string): string =>
  text.length > 2 * REACH ? text.slice(0, REACH) + text.slice(-REACH) : text;

/**
 * Gives the text around each of a site's holes, with the other values filled in. Those
 * that `isOpaque` picks stay a plain word instead.
 */
export function neighboursIn(
  draft: Draft,
  site: Site,
  isOpaque: (hole: Hole) => boolean = () => false,
): (hole: Hole) => Neighbours {
  const { start, end, holes } = draft.siteAt({
    start: Math.max(site.start, (site.holes[0]?.offset ?? 0) - REACH),
    end: Math.min(site.end, (site.holes.at(-1)?.offset ?? 0) + REACH),
  });
  const [starts, ends]: [number[], number[]] = [[], []];
  let [text, copied] = ['', start];
  for (const hole of holes) {
    text += draft.text.slice(copied, hole.offset);
    starts.push(text.length);
    text += isOpaque(hole) ? HOLE : withoutMiddle(hole.text);
    ends.push(text.length);
    copied = hole.offset + 1;
  }
  text += draft.text.slice(copied, end);
  return ({ offset }) => {
    const index = firstFrom(holes, offset);
    const [from = 0, to = 0] = [starts[index], ends[index]];
    return {
      before: text.slice(Math.max(0, from - REACH), from),
      after: text.slice(to, to + REACH),
    };
  };
}

/** Only the part that is on the value's own line. */
export const onItsLine = ({ before, after }: Neighbours): Neighbours => ({
  before: before.slice(before.lastIndexOf('\n') + 1),
  after: after.slice(0, lineEnd(after, 0)),
});

/** The value as its reader gets it, without the escapes that the template has given it by hand. */
export function plainTextOf({ text, escapedFor }: Hole): string {
  if (escapedFor === 'compose') return text.replaceAll('$$', () => '$');
  return escapedFor === 'json' && isJson(`"${text}"`) ? (JSON.parse(`"${text}"`) as string) : text;
}
