import type { Redactor } from '../diagnostics/argument-types.js';
import { entryOf, nameOf, namesToList } from '../diagnostics/diagnostic.js';
import { toProblem } from '../diagnostics/message.js';
import { type Paste, pasteLines, pasteSentences } from '../diagnostics/paste.js';
import type { Notice, Problem } from '../diagnostics/problem.js';
import type { Reported } from './report.js';

/** An annotation has room for this, beside the rest of its message. */
const LONGEST_PASTE = 1900;
/** An input cannot be larger than 128 KiB, and nobody reads a list that is a quarter as long. */
export const LONGEST_LIST = 32_000;

export interface Messages {
  /** One for each diagnostic, for the JSON report. */
  all: (Problem | Notice)[];
  /** For people: those about lists with the same code and remedy are one. */
  merged: (Problem | Notice)[];
  /** The lines to paste, where they are too long for a message. */
  longLines: string[];
}

/** The same for diagnostics that become one message. Undefined for one that is not about lists. */
function groupOf({ diagnostic, level }: Reported): string | undefined {
  const { code, args } = diagnostic;
  const { lists } = entryOf(code);
  if (!lists || !namesToList(diagnostic)) return undefined;
  const remedy = lists.several ? (lists.remedyOf?.(args) ?? '') : nameOf(diagnostic);
  return `${level} ${code} ${remedy}`;
}

export function messagesOf(
  diagnostics: readonly Reported[],
  paste: Paste | undefined,
  redactor: Redactor,
): Messages {
  const lines = paste && pasteLines(paste, redactor);
  const sentences = lines ? pasteSentences(lines) : '';
  const fits = sentences.length <= LONGEST_PASTE;
  const ending = fits ? sentences : ' The lines to paste are too long for this message.';
  const longLines = fits || !lines ? [] : lines.inputs;

  const groups = new Map<string | Reported, { first: Reported; byName: Map<string, Reported> }>();
  const single = new Map<Reported, Problem | Notice>();
  for (const reported of diagnostics) {
    const { diagnostic, level } = reported;
    const key = groupOf(reported);
    const known = groups.get(key ?? reported);
    // Only the first entry of a group has the lines, or the report would grow with the square of the names.
    const extras = key !== undefined && !known ? { paste: ending } : {};
    single.set(reported, toProblem(diagnostic, redactor, level, extras));
    if (!known) groups.set(key ?? reported, { first: reported, byName: new Map() });
    else if (nameOf(diagnostic) !== nameOf(known.first.diagnostic))
      known.byName.set(nameOf(diagnostic), reported);
  }
  const merged = Array.from(groups.values()).flatMap(({ first, byName }) => {
    if (byName.size === 0) return single.get(first) ?? [];
    const others = Array.from(byName.values(), ({ diagnostic }) => diagnostic);
    return toProblem(first.diagnostic, redactor, first.level, { others, paste: ending });
  });
  return {
    all: [...single.values()],
    merged,
    longLines: longLines.every(({ length }) => length <= LONGEST_LIST) ? longLines : [],
  };
}
