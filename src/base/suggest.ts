import { distance } from 'fastest-levenshtein';

const LONGEST_NAME = 100;

/** The closest of `names`, if it differs only in case or by at most `mostEdits` typing errors. */
export function closestName(
  name: string,
  names: Iterable<string>,
  mostEdits: number = name.length < 3 ? 0 : name.length < 6 ? 1 : 2,
): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const wanted = name.toUpperCase();
  let best: string | undefined;
  let reach = mostEdits;
  for (const candidate of names) {
    if (candidate === name || Math.abs(candidate.length - name.length) > reach) continue;
    const upper = candidate.toUpperCase();
    const steps = isSwap(wanted, upper) ? 1 : distance(wanted, upper);
    if (steps > reach) continue;
    best = candidate;
    reach = steps - 1;
  }
  return best;
}

function isSwap(first: string, second: string): boolean {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  const swapped = first.charAt(at + 1) + first.charAt(at) + first.slice(at + 2);
  return at + 1 < first.length && swapped === second.slice(at);
}
