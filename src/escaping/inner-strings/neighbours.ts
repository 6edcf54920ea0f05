import { isJson } from '../../parsers/json.js';
import type { Draft } from '../draft.js';
import type { Hole } from '../hole.js';

/** The template's own text on either side of a value, on its line. Another value is an `x` there. */
export interface Neighbours {
  before: string;
  after: string;
}

const REACH = 300;

/** `set` has holes for the literal text of its lines too, which counts as template here. */
function templateOf({ text, holes }: Draft): { text: string; offsetOf: (hole: Hole) => number } {
  if (holes.every(({ reference }) => reference)) return { text, offsetOf: ({ offset }) => offset };
  const offsets = new Map<Hole, number>();
  let [result, copied] = ['', 0];
  for (const hole of holes) {
    result += text.slice(copied, hole.offset);
    offsets.set(hole, result.length);
    result += hole.reference ? 'x' : hole.text;
    copied = hole.offset + 1;
  }
  return { text: result + text.slice(copied), offsetOf: (hole) => offsets.get(hole) ?? 0 };
}

export function neighboursIn(draft: Draft): (hole: Hole) => Neighbours {
  const { text, offsetOf } = templateOf(draft);
  return (hole) => {
    const offset = offsetOf(hole);
    const before = text.slice(Math.max(0, offset - REACH), offset);
    const after = text.slice(offset + 1, offset + REACH);
    const lineEnd = after.search(/[\r\n]|$/);
    return { before: before.slice(before.lastIndexOf('\n') + 1), after: after.slice(0, lineEnd) };
  };
}

/** The value as its reader gets it, without the escapes that the template has given it by hand. */
export function plainTextOf({ text, escapedFor }: Hole): string {
  if (escapedFor === 'compose') return text.replaceAll('$$', () => '$');
  return escapedFor === 'json' && isJson(`"${text}"`) ? (JSON.parse(`"${text}"`) as string) : text;
}
