import { plural, shorten } from '../../base/text.js';
import type { Findings, WrittenValue } from '../../template/findings.js';
import { logSafe } from '../table.js';
import { type Excerpt, excerpt, printable, textOf } from './excerpt.js';
import { filledLines } from './lines.js';
import { LineSearch, type PreviewRedactor } from './search.js';
import { type SecretSource, Suspects } from './suspects.js';

const MOST_LINES = 500;
const MOST_CHARACTERS = 60_000;
const LONGEST_PATH = 200;

export const WHAT_IS_HIDDEN =
  'Hidden: declared secrets, values whose name or key looks secret, and passwords in URLs and connection strings. All else is shown.';

/** A preview as text that is safe to print. */
export interface PreviewText {
  /** Each is `file:line: text`. */
  lines: string[];
  /** Sentences that say what is not in `lines`. */
  notes: string[];
  /** All of it, under a heading. */
  log: string[];
}

/** A result up to the place from which its values are no longer tracked. */
function trackedPart(
  text: string,
  written: readonly WrittenValue[],
): { text: string; written: readonly WrittenValue[] } {
  const rest = written.findIndex(({ isRest }) => isRest);
  if (rest === -1) return { text, written };
  return { text: text.slice(0, written[rest]?.start), written: written.slice(0, rest) };
}

/** Collects the first lines that received a value. They are in no report. */
export class Preview {
  private readonly files: { file: string; lines: { number: number; line: Excerpt }[] }[] = [];
  private readonly room = { lines: MOST_LINES, characters: MOST_CHARACTERS };
  private readonly leftOut = { lines: 0, files: 0, stopped: 0, cut: 0 };
  private suspects: Suspects | undefined;

  readonly add = (
    file: string,
    result: string,
    findings: Findings,
    variables: SecretSource,
  ): void => {
    const { isStopped } = findings;
    const { room, leftOut } = this;
    if (isStopped) leftOut.stopped++;
    if (isStopped || findings.written.length === 0) return;
    const { text, written } = trackedPart(result, findings.written);
    if (written.length < findings.written.length) leftOut.cut++;
    const suspects = (this.suspects ??= new Suspects(variables));
    const hasRoom = (): boolean => room.lines > 0 && room.characters > 0;
    // The lines that have no room are only counted.
    const isSuspect = (value: WrittenValue): boolean => hasRoom() && suspects.has(value, text);
    const lines = [];
    let more = 0;
    for (const { number, pieces } of filledLines(text, written, isSuspect)) {
      if (hasRoom()) {
        const line = excerpt(pieces);
        lines.push({ number, line });
        room.lines--;
        room.characters -= printable(textOf(line)).length + Math.min(file.length, LONGEST_PATH);
      } else more++;
    }
    if (lines.length > 0) this.files.push({ file, lines });
    leftOut.lines += more;
    if (more > 0) leftOut.files++;
  };

  /** Call it after the run, when every form of every secret is known. */
  text(redactor: PreviewRedactor): PreviewText {
    const search = new LineSearch(redactor);
    const lines = this.files.flatMap(({ file, lines: shown }) => {
      const path = shorten(logSafe(redactor.path(file)), LONGEST_PATH);
      // The lines of one file start in one column, so that their indentation shows.
      const width = `${shown.at(-1)?.number}:`.length;
      return shown.map(({ number, line }) => {
        const text = printable(textOf(search.cleared(line, file)));
        return `${path}:${`${number}:`.padEnd(width)} ${text}`;
      });
    });
    const { lines: more, files, stopped, cut } = this.leftOut;
    const notes = [
      more > 0 && `Left out here: ${plural(more, 'more line')} in ${plural(files, 'file')}.`,
      cut > 0 && `Left out here: the end of ${plural(cut, 'file')} with too many values to count.`,
      stopped > 0 && `Left out here: ${plural(stopped, 'file')} that could not be filled.`,
      lines.length + stopped + cut === 0 && 'No line received a value.',
    ].filter((note) => note !== false);
    const heading = `Preview of the lines that received a value. ${WHAT_IS_HIDDEN}`;
    return { lines, notes, log: [heading, ...lines, ...notes] };
  }
}
