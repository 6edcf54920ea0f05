import { isEscaped } from '../base/positions.js';
import { FILTERS } from './filters.js';

export interface FilterChain {
  /** Where the operator's own text ends. */
  start: number;
  names: string[];
}

/**
 * The filters at the end of an operator's text, such as `|lower` in `${REPO%.git|lower}`. A bar is
 * text if it is escaped, or if no filter's name follows it.
 */
export function finalFilters(text: string, from: number, to: number): FilterChain | undefined {
  const names: string[] = [];
  let start = to;
  for (const part of text.slice(from, to).split('|').slice(1).reverse()) {
    const bar = start - part.length - 1;
    if (!FILTERS.has(part.trim()) || isEscaped(text, bar)) break;
    names.push(part.trim());
    start = bar;
  }
  if (names.length === 0) return undefined;
  // `${V%.git | lower}` has a space on both sides of its bar. `${V//-/ |upper}` writes a space.
  const isPadded = start > from && text.startsWith(' | ', start - 1);
  return { start: isPadded ? start - 1 : start, names: names.reverse() };
}
