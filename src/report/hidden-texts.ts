import { HIDDEN } from '../diagnostics/argument-types.js';

/** This many characters of a secret count as a piece of it. */
export const PIECE = 8;

const WORD = /\w+(?:[.:-]\w+)*/g;

/** Puts `***` in the place of some texts, wherever they stand. */
export class HiddenTexts {
  private readonly wholes = new Set<string>();
  private readonly words = new Set<string>();
  private readonly pieces = new Set<string>();

  get isEmpty(): boolean {
    return this.wholes.size + this.words.size + this.pieces.size === 0;
  }

  addWhole(text: string): void {
    if (text !== '') this.wholes.add(text);
  }

  /** Only where it is no part of a longer word. */
  addWord(word: string): void {
    this.words.add(word);
  }

  /** Also finds what is left of a text that has been split, cut short or tidied as a path. */
  addPieces(text: string): void {
    for (let at = 0; at + PIECE <= text.length; at++) this.pieces.add(text.slice(at, at + PIECE));
  }

  readonly clear = (text: string): string => {
    if (this.isEmpty) return text;
    let marks: Uint8Array | undefined;
    const mark = (at: number, length: number): void =>
      void (marks ??= new Uint8Array(text.length)).fill(1, at, at + length);
    for (const whole of this.wholes) {
      for (let at = -1; (at = text.indexOf(whole, at + 1)) !== -1;) mark(at, whole.length);
    }
    for (const pattern of this.words.size > 0 ? [WORD, /\w+/g] : []) {
      for (const { 0: word, index } of text.matchAll(pattern)) {
        if (this.words.has(word)) mark(index, word.length);
      }
    }
    for (let at = 0; this.pieces.size > 0 && at + PIECE <= text.length; at++) {
      if (this.pieces.has(text.slice(at, at + PIECE))) mark(at, PIECE);
    }
    if (!marks) return text;
    let cleared = '';
    for (let at = 0; at < text.length; at++) {
      if (!marks[at]) cleared += text.charAt(at);
      else if (!marks[at - 1]) cleared += HIDDEN;
    }
    return cleared.toWellFormed();
  };
}
