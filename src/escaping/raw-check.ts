import { Findings } from '../template/findings.js';
import { Draft, type RawValue } from './draft.js';
import type { Format } from './format.js';

/** A word suits most places, and a number suits bare JSON. Nothing suits a line of its own. */
const STAND_INS = ['x', '1', ''];
const MOST_SUSPECTS = 16;

/** The document as it would be with `standIn` for the given raw values. */
function withStandIns(format: Format, draft: Draft, raws: RawValue[], standIn: string): string {
  let text = '';
  let copied = 0;
  let next = 0;
  const holes = draft.holes.map((hole) => ({ ...hole }));
  for (const { start, end } of [...raws, { start: draft.text.length, end: Infinity }]) {
    for (let hole; (hole = holes[next]) && hole.offset < start; next++) {
      hole.offset += text.length - copied;
    }
    text += draft.text.slice(copied, start) + (end === Infinity ? '' : standIn);
    copied = end;
  }
  return format.write(new Draft(text, holes, [], draft.lineBreak, new Findings()));
}

/** Refuses a raw value that keeps a document from parsing, where it parses with harmless ones. */
export function checkRawValues(format: Format, draft: Draft, result: string): void {
  const errorAt = format.firstError(result);
  if (errorAt === undefined) return;
  const parsesWithout = (raws: RawValue[]): boolean =>
    STAND_INS.some(
      (standIn) => format.firstError(withStandIns(format, draft, raws, standIn)) === undefined,
    );
  // A parser notices a fault at or after its cause, so the nearest value before it goes first.
  const before = draft.raws.filter(({ start }) => start <= errorAt).reverse();
  const suspects = [...before, ...draft.raws.slice(before.length)];
  const tries = Math.min(MOST_SUSPECTS, Math.floor(1_000_000 / result.length));
  const culprit =
    suspects.slice(0, tries).find((raw) => parsesWithout([raw])) ??
    (parsesWithout(draft.raws) ? suspects[0] : undefined);
  if (!culprit) return;
  draft.refuse(
    culprit,
    `is inserted raw, and with it the file is no longer valid ${format.name}. Correct the value, or have it escaped by taking away raw.`,
  );
}
