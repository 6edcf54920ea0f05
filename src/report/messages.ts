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

const TOO_LONG = ' The lines to paste are too long for this message.';

function endingOf(paste: Paste | undefined, redactor: Redactor): string {
  const sentences = paste ? pasteSentences(pasteLines(paste, redactor)) : '';
  return sentences.length <= LONGEST_PASTE ? sentences : TOO_LONG;
}

export function messagesOf(
  diagnostics: readonly Reported[],
  paste: Paste | undefined,
  redactor: Redactor,
): Messages {
  const forPeople = endingOf(paste, redactor);
  // The report is the same through every entry point.
  const forReport = endingOf(paste && { ...paste, reader: 'report' }, redactor);
  const lines = paste && forPeople === TOO_LONG ? pasteLines(paste, redactor).inputs : [];

  const groups = new Map<string | Reported, Map<string, Reported>>();
  const single = new Map<Reported, Problem | Notice>();
  for (const reported of diagnostics) {
    const { diagnostic, level } = reported;
    const key = groupOf(reported);
    const byName = groups.get(key ?? reported) ?? new Map<string, Reported>();
    // Only the first entry of a group has the lines, or the report would grow with the square of the names.
    const extras = key !== undefined && byName.size === 0 ? { paste: forReport } : {};
    single.set(reported, toProblem(diagnostic, redactor, level, extras));
    if (!byName.has(nameOf(diagnostic))) byName.set(nameOf(diagnostic), reported);
    groups.set(key ?? reported, byName);
  }
  const merged = [...groups].flatMap(([key, byName]) => {
    if (typeof key !== 'string') return single.get(key) ?? [];
    const [first, ...rest] = byName.values();
    const extras = { others: rest.map(({ diagnostic }) => diagnostic), paste: forPeople };
    return first ? toProblem(first.diagnostic, redactor, first.level, extras) : [];
  });
  const longLines = lines.every(({ length }) => length <= LONGEST_LIST) ? lines : [];
  return { all: [...single.values()], merged, longLines };
}
