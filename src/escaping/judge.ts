import { isEscaped } from '../base/positions.js';
import type { Problem } from '../base/problem.js';
import type { Findings } from '../template/findings.js';
import type { Value } from '../template/sink.js';
import type { Hole } from './hole.js';
import { type AsIs, type Spelling, type Spot, mayHarm } from './spelling.js';

/** How sure a run is of a document's format, and what users of 1.0 may expect there. */
export interface Standing {
  /** What `escape` calls the format. */
  name: string;
  /**
   * A `named` format is exact. A `known` one is recognised as in 1.0. A `guessed` one got plain
   * substitution there, so it corrects only what is surely wrong, and never fails a run.
   */
  trust: 'named' | 'known' | 'guessed';
  /** 1.0 escaped this document already, and left its comments alone. */
  released: boolean;
  /** The values come from `set`, and no template stands around them. */
  bySet?: boolean | undefined;
  /** The document stands inside another, so `escape` cannot name a format for it alone. */
  embedded?: boolean | undefined;
}

export const COULD_BE_MEANT: Record<Exclude<AsIs, 'right'>, string> = {
  escaped: 'looks escaped already',
  references: "holds what the file's reader takes for a reference of its own",
  markup: 'holds markup',
};

const JSON_PIECES = /\\(?:u[\da-f]{4}|.)|[^\\]+/gs;

/** The author's own text in `set` has no name to list. */
export const asItIs = ({ name, reference }: Value): string =>
  reference ? `list ${name} in raw` : 'pass it as a variable, and list that in raw';

/** Decides, for all formats, between writing a value, keeping it with a warning, and refusing it. */
export class Judge {
  constructor(
    readonly standing: Standing,
    private readonly findings: Findings,
  ) {}

  /** For rules that 1.0 did not have, over a format that it had. Exact only under their own name. */
  layer(name: string, { embedded = false } = {}): Judge {
    const { standing } = this;
    if (standing.embedded) return this;
    const trust = standing.trust === 'named' && standing.name === name ? 'named' : 'guessed';
    const { bySet } = standing;
    return new Judge({ name, trust, released: false, bySet, embedded }, this.findings);
  }

  get isGuess(): boolean {
    return this.standing.trust === 'guessed';
  }

  /** What to write for a value. `text` is the draft's. */
  place(hole: Hole, position: Spot, text: string): string {
    const caution = position.caution?.(hole);
    if ('as' in position) {
      if (!position.isSafe) this.insertIfHarmless([hole], position.as, text);
      else if (!position.isSafe(hole.text, hole)) this.cannotEscape(hole, position.as);
    } else {
      if (position.afterBackslash?.test(hole.text)) this.refuseAfterBackslash([hole], text);
      this.settle(hole, position);
    }
    if (caution !== undefined) this.warn(hole, caution);
    return hole.settled ?? ('as' in position ? hole.text : position.escape(hole.text, hole));
  }

  /** Settles the values that are not to get a spelling's exact escape. */
  settle(hole: Hole, spelling: Spelling): void {
    const { text, secret } = hole;
    if (hole.settled !== undefined || this.standing.released) return;
    if (hole.escapedFor === 'json' && spelling.json) return this.settleJson(hole, spelling);
    if (!this.isGuess || spelling.escape(text, hole) === text) return;
    const asIs = spelling.asIs?.(text, hole);
    if (asIs === 'right') hole.settled = text;
    else if (asIs === 'escaped' || (asIs && !secret)) this.keep(hole, COULD_BE_MEANT[asIs]);
    else if (!secret && spelling.commands?.test(text)) {
      const remedy = `If that is meant, set escape: ${this.standing.name} for this file. To have it run, ${asItIs(hole)}.`;
      this.warn(hole, `holds a command, which is escaped and will not run. ${remedy}`);
    }
  }

  /** Leaves a value as it is, as that could have been meant. */
  keep(hole: Hole, fact: string): void {
    hole.settled = hole.text;
    this.warn(hole, `${fact}, so it is written as it is. ${this.choice(hole)}`);
  }

  /** Whether quotes may be put around values that stand outside any string. */
  mayQuote(holes: readonly Hole[]): boolean {
    if (!this.isGuess) return true;
    const harmful = holes.filter(({ text }) => mayHarm(text));
    const doubtful = harmful.length > 0 ? harmful : holes.filter(({ text }) => text !== '');
    for (const hole of doubtful) this.keep(hole, 'stands outside any string');
    return false;
  }

  /** `reason` has the remedy too. */
  refuse(value: Value & Partial<Hole>, reason: string): void {
    if (!this.isGuess) return this.add('error', 'escape', value, reason);
    value.settled = value.text;
    this.warn(value, `${reason} It is written as it is; escape: ${this.standing.name} refuses it.`);
  }

  cannotEscape(hole: Hole, as: string): void {
    const remedy = `To insert it as it is, ${asItIs(hole)}, or set escape: none.`;
    this.refuse(hole, `cannot be escaped, as ${as}. ${remedy}`);
  }

  /** For values whose position is unknown, and which only a harmless text could survive. */
  insertIfHarmless(holes: readonly Hole[], as: string, text: string): void {
    for (const hole of holes) {
      if (mayHarm(hole.text) || text[hole.offset - 1] === '\\') this.cannotEscape(hole, as);
    }
  }

  /** Refuses values behind a backslash that would take their first character as an escape. */
  refuseAfterBackslash(holes: readonly Hole[], text: string): void {
    const reason =
      'follows a backslash that would change its first character. Double the backslash, or set escape: none.';
    for (const hole of holes) if (isEscaped(text, hole.offset)) this.refuse(hole, reason);
  }

  warn(value: Value, reason: string): void {
    this.add('warning', 'escape', value, reason);
  }

  warnOfGuess(holes: readonly Hole[]): void {
    for (const hole of holes) {
      const confirm = this.standing.bySet ? 'the old value' : 'the reference';
      const reason = `was quoted to keep it one string, which is a guess. Quote ${confirm} to confirm it, or ${asItIs(hole)} to insert it as it is.`;
      this.add('warning', 'guess', hole, reason);
    }
  }

  /** Records how a secret is spelt in the result, so that this spelling can be masked. */
  noteForm(hole: Hole, text: string): void {
    if (hole.masked && text !== hole.text && !text.includes('\0')) {
      this.findings.secretForms.add(text);
    }
  }

  /** JSON's escapes stay, and the format's others apply to what is between them. */
  private settleJson(hole: Hole, { escape, json = '' }: Spelling): void {
    hole.settled = hole.text.replace(JSON_PIECES, (piece) => {
      if (piece[0] !== '\\') return escape(piece, hole);
      if (!json.includes(piece.charAt(1))) {
        const remedy = `Take the filter away, or list ${hole.name} in no-warn.`;
        this.warn(hole, `gets an escape from json that not every reader knows here. ${remedy}`);
      }
      return piece;
    });
  }

  private choice(hole: Hole): string {
    return `To have it escaped, set escape: ${this.standing.name} for this file. To keep it as it is, ${asItIs(hole)}.`;
  }

  private add(level: Problem['level'], kind: string, { name, at }: Value, reason: string): void {
    const message = (): string => `${name} ${reason}`;
    this.findings.add({ level, kind, name, at, message, oncePerRun: kind === 'guess' });
  }
}
