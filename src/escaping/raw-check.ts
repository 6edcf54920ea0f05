import { Findings } from '../template/findings.js';
import type { Draft, RawValue } from './draft.js';
import { Escaper } from './escaper.js';
import type { Format } from './format.js';
import { replaced } from './layers.js';

/** A word suits most places, and a number suits bare JSON. Nothing suits a line of its own. */
const STAND_INS = ['x', '1', ''];
const MOST_SUSPECTS = 16;

/** The document as it would be with `standIn` for the given raw values. */
function withStandIns(format: Format, draft: Draft, raws: RawValue[], standIn: string): string {
  const replacements = raws.map(({ start, end }) => ({ start, end, by: standIn }));
  const trial = replaced(draft, replacements).withEscaper(
    new Escaper(draft.escaper.target, new Findings()),
  );
  return trial.apply(format.write(trial));
}

/** Refuses a raw value that keeps a document from parsing, where it parses with harmless ones. */
export function checkRawValues(format: Format, draft: Draft, result: string): void {
  const errorAt = format.firstError?.(result);
  if (errorAt === undefined) return;
  const lenient = format.lenientRaws?.(draft) ?? [];
  const parsesWithout = (raws: RawValue[]): boolean => {
    const all = [...new Set([...raws, ...lenient])].sort(
      (first, second) => first.start - second.start,
    );
    return STAND_INS.some(
      (standIn) => format.firstError?.(withStandIns(format, draft, all, standIn)) === undefined,
    );
  };
  if (lenient.length > 0 && parsesWithout([])) return;
  // A parser notices a fault at or after its cause, so the nearest value before it goes first.
  const before = draft.raws.filter(({ start }) => start <= errorAt).reverse();
  const suspects = [...before, ...draft.raws.slice(before.length)];
  const tries = Math.min(MOST_SUSPECTS, Math.floor(1_000_000 / result.length));
  const culprit =
    suspects.slice(0, tries).find((raw) => parsesWithout([raw])) ??
    (parsesWithout(draft.raws) ? suspects[0] : undefined);
  if (!culprit) return;
  draft.escaper.refuse('invalid-raw-value', culprit, { format: (format.family ?? format).name });
}
