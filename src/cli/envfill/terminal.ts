import { isatty } from 'node:tty';
import { plural } from '../../base/text.js';
import type { Level } from '../../diagnostics/entry.js';
import { describeProblem } from '../../diagnostics/problem.js';
import { STDERR, STDOUT, isClosedPipe, writeAll } from '../../files/streams.js';
import type { Run } from '../../pipeline/run.js';
import type { Outcome } from '../../report/report.js';
import {
  logSafe,
  longPasteLines,
  noteLines,
  problemsToLog,
  tableLines,
} from '../../report/table.js';
import { headline } from '../../report/wording.js';

const MOST_PER_LEVEL = 100;
const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

const [RED, YELLOW, CYAN] = [31, 33, 36];
const LEVEL_COLOURS = { error: RED, warning: YELLOW, notice: CYAN };
const STATUS_COLOURS: Partial<Record<string, number>> = {
  missing: RED,
  blocked: RED,
  unlisted: YELLOW,
};

const isSmartTerminal = (descriptor: number): boolean =>
  isatty(descriptor) && process.env.TERM !== 'dumb';

function paint(descriptor: number, colour: number | undefined, text: string): string {
  const wanted = colour !== undefined && !process.env.NO_COLOR && isSmartTerminal(descriptor);
  return wanted ? `\x1b[${colour}m${text}\x1b[0m` : text;
}

/** Each line starts with fixed text, so that a CI system cannot read it as a command. */
export function say(message: string, level?: Level): void {
  const label = level ? `${paint(STDERR, LEVEL_COLOURS[level], level)}: ` : '';
  tell([`envfill: ${label}${logSafe(message)}`]);
}

/** Writes lines that are already safe for a log to standard error. */
export function tell(lines: readonly string[]): void {
  try {
    writeAll(STDERR, `${lines.join('\n')}\n`);
  } catch (error) {
    if (!isClosedPipe(error)) throw error;
  }
}

export function showProblems(outcome: Outcome): void {
  for (const { shown, leftOut } of problemsToLog(outcome, MOST_PER_LEVEL)) {
    for (const problem of shown) say(describeProblem(problem), problem.level);
    if (leftOut) say(`Left out here: ${leftOut}, which --json shows.`);
  }
  for (const line of longPasteLines(outcome)) say(line);
}

export function showTable(outcome: Run): void {
  const { report, variables } = outcome;
  const rows = tableLines(report, {
    isExcluded: (name) => variables.lookup(name).excluded,
    paint: (line, status) => paint(STDOUT, STATUS_COLOURS[status], line),
  });
  const lines = [...rows, ...noteLines(outcome), headline(outcome)];
  writeAll(STDOUT, `${lines.join('\n')}\n`);
}

/** A counter that appears on a terminal once a run takes long. */
export class Progress {
  private due = Date.now() + PROGRESS_AFTER_MS;
  private isShown = false;

  readonly update = isSmartTerminal(STDERR)
    ? (done: number, total: number): void => {
        if (Date.now() < this.due) return;
        this.due = Date.now() + PROGRESS_EVERY_MS;
        this.isShown = true;
        writeAll(STDERR, `${CLEAR_LINE}envfill: ${done} of ${plural(total, 'file')}`);
      }
    : undefined;

  clear(): void {
    if (this.isShown) writeAll(STDERR, CLEAR_LINE);
  }
}
