import { LIMITS } from '../base/limits.js';
import { Findings } from '../template/findings.js';
import { literalValue } from '../template/sink.js';
import { isHarmless } from './context.js';
import type { DefaultText, Draft, RawValue } from './draft.js';
import { Escaper } from './escaper.js';
import type { Format } from './format.js';
import type { Replacement } from './hole.js';
import { replaced } from './layers.js';
import { withoutKeptReferences } from './sites.js';

// Raw values and defaults go into a document unescaped, so they can keep it from parsing.

/** A word suits most places, and a number suits bare JSON. Nothing suits a line of its own. */
const STAND_INS = ['x', '1', ''];
const MOST_SUSPECTS = 16;
/** How many characters all trials of one document may parse. */
const MOST_TO_TRY = 4_000_000;
const VALID_ANYWHERE = /^(?:0|[1-9]\d{0,14}|true|false)$/;

/** The result that a draft would have with some replacements. It reports nothing. */
function tryWith(format: Format, draft: Draft, replacements: Replacement[]): string {
  const trial = replaced(draft, replacements).withEscaper(
    new Escaper(draft.escaper.target, new Findings()),
  );
  return trial.apply(format.write(trial));
}

/**
 * A default is the author's text, so `${L:-[a, b]}` is a list. But one that makes the document
 * invalid, as `${H:-*}` does in YAML, becomes a value, which is then escaped.
 */
export function withInvalidDefaultsAsValues(format: Format, draft: Draft): Draft {
  const { isInert = isHarmless } = format;
  const textOf = ({ start, end }: DefaultText): string => draft.text.slice(start, end);
  const suspects = draft.defaults.filter(
    (some) => !isInert(textOf(some)) && !VALID_ANYWHERE.test(textOf(some)),
  );
  const asValues = new Set<DefaultText>();
  const replacements = (): Replacement[] =>
    suspects.map((some) => {
      const { start, end, name, reference, at } = some;
      const value = { ...literalValue(textOf(some), name, at), reference };
      return { start, end, by: asValues.has(some) ? value : value.text };
    });
  const parses = (): boolean =>
    format.firstError?.(withoutKeptReferences(tryWith(format, draft, replacements()))) ===
    undefined;
  if (suspects.length === 0 || draft.text.length > LIMITS.yamlDocument || parses()) return draft;
  for (const some of suspects) asValues.add(some);
  if (!parses()) return draft;

  // Gives back each group that the document can take as text, and halves the others.
  const groups = [suspects];
  for (let left = MOST_TO_TRY / draft.text.length, group; left-- > 0 && (group = groups.shift());) {
    for (const some of group) asValues.delete(some);
    if (parses()) continue;
    for (const some of group) asValues.add(some);
    const half = group.length >> 1;
    if (half > 0) groups.push(group.slice(0, half), group.slice(half));
  }
  return replaced(
    draft,
    replacements().filter(({ by }) => typeof by !== 'string'),
  );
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
    return STAND_INS.some((by) => {
      const standIns = all.map(({ start, end }) => ({ start, end, by }));
      return format.firstError?.(tryWith(format, draft, standIns)) === undefined;
    });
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
