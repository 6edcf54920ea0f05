import type { Range } from '../../base/positions.js';
import { HIDDEN, type Redactor } from '../../diagnostics/argument-types.js';
import { withHidden } from '../hidden-texts.js';
import { type Excerpt, onlyValues, printable } from './excerpt.js';
import type { Piece } from './lines.js';
import { passwordsIn } from './passwords.js';
import { placesOf } from './spellings.js';
import { overlaps } from './suspects.js';

/** What a run knows at its end. */
export interface PreviewRedactor extends Redactor {
  /** Each line of each known form of a secret. */
  textsToHide(): string[];
  /** The files into which an earlier step has put values, and their outputs. */
  filledBefore(): ReadonlySet<string>;
  /** The names in those files that no template had. They are parts of values, as in `k9$HOME`. */
  namesFromValues(): ReadonlySet<string>;
}

/** `***`, or a password that a later program fills, such as `${PW}`, `$(PW)` or `{{ pw }}`. */
const PLACEHOLDER = /^["']?(?:\*\*\*|[$#]?\{.*\}#?|\$\(.*\)|\$[A-Z_]+)["']?$/;

/** A piece with its place in its line. */
type PlacedPiece = Piece & Range;

const joined = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join('');

function placed(pieces: readonly Piece[]): PlacedPiece[] {
  let end = 0;
  return pieces.map((piece) => ({ ...piece, start: end, end: (end += piece.text.length) }));
}

/** Whether the text that was already in the line has the password of a URL or a connection string. */
function hadPassword(pieces: readonly Piece[]): boolean {
  const line = joined(pieces);
  const values = placed(pieces).filter(({ kind }) => kind !== 'text');
  return passwordsIn(line).some(
    (password) =>
      !PLACEHOLDER.test(line.slice(password.start, password.end)) &&
      !values.some((value) => overlaps(value, password)),
  );
}

/** Searches lines for the secrets that are not where this step put one. */
export class LineSearch {
  private readonly secrets: string[];
  private readonly filledBefore: ReadonlySet<string>;
  private readonly namesFromValues: ReadonlySet<string>;

  constructor(private readonly redactor: PreviewRedactor) {
    this.secrets = redactor.textsToHide();
    this.filledBefore = redactor.filledBefore();
    this.namesFromValues = redactor.namesFromValues();
  }

  /** The line without secrets. Where its other text is not safe to show, only its values. */
  cleared({ pieces: given, leftOut }: Excerpt, file: string): Excerpt {
    const [pieces, line] = [placed(given), joined(given)];
    const found = this.secrets.flatMap((secret) => placesOf(secret, line));
    const cleared = pieces.map((piece) => ({ ...piece, text: this.clearedText(piece, found) }));
    if (leftOut > 0) return { pieces: cleared, leftOut };
    const breaksMask =
      this.filledBefore.has(file) && pieces.some((piece) => this.changesOldText(piece, found));
    return breaksMask || hadPassword(cleared) ? onlyValues(cleared) : { pieces: cleared, leftOut };
  }

  /** A value is hidden as a whole, and other text only where the secret is. */
  private clearedText(piece: PlacedPiece, found: readonly Range[]): string {
    const { kind, text, start, of } = piece;
    const inside = found.filter((range) => text !== '' && overlaps(range, piece));
    if (kind === 'text') {
      const ranges = inside.map((range) => ({
        start: Math.max(0, range.start - start),
        end: range.end - start,
      }));
      return withHidden(text, ranges);
    }
    const isPartOfValue =
      of && this.namesFromValues.has(of.name) && this.redactor.name(of.name) === HIDDEN;
    return inside.length > 0 || isPartOfValue ? HIDDEN : text;
  }

  /** An earlier step's mask matches its secret only as that step wrote it. */
  private changesOldText(piece: PlacedPiece, found: readonly Range[]): boolean {
    const { text, of } = piece;
    if (of) return of.rewrittenWith !== undefined || this.namesFromValues.has(of.name);
    return printable(text) !== text || found.some((range) => overlaps(range, piece));
  }
}
