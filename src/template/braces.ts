import { LIMITS } from '../base/limits.js';
import { isEscaped, lineEnd } from '../base/positions.js';

/** Matches braces within a line. A backslash takes a brace out of the count. */
export class Braces {
  private from = 0;
  private to = 0;
  private unclosed: Uint8Array | undefined;

  constructor(private readonly text: string) {}

  /** One backward pass answers for every brace on the line, however many are unclosed. */
  isClosed(open: number): boolean {
    if (open < this.from || open >= this.to) this.readLine(open);
    return this.unclosed?.[open - this.from] !== 1;
  }

  /** The partner of a closed brace, or undefined where references nest too deeply inside. */
  closeOf(open: number): number | undefined {
    const { text } = this;
    const referenceDepths: number[] = [];
    let depth = 0;
    for (let at = open; at < text.length; at++) {
      const char = text[at];
      if (char === '\\') at++;
      else if (char === '{') {
        if (text[at - 1] === '$' && referenceDepths.push(depth) > LIMITS.depth) return undefined;
        depth++;
      } else if (char === '}') {
        if (--depth === 0) return at;
        if (referenceDepths.at(-1) === depth) referenceDepths.pop();
      }
    }
    return undefined;
  }

  /** The first `/` that is neither escaped nor inside braces, or `to`. */
  slashIn(from: number, to: number): number {
    let depth = 0;
    for (let at = from; at < to; at++) {
      const char = this.text[at];
      if (char === '\\') at++;
      else if (char === '{') depth++;
      else if (char === '}') depth--;
      else if (char === '/' && depth === 0) return at;
    }
    return to;
  }

  private readLine(from: number): void {
    const { text } = this;
    this.from = from;
    this.to = lineEnd(text, from);
    this.unclosed = undefined;
    let closers = 0;
    for (let at = this.to - 1; at >= from; at--) {
      const char = text[at];
      if ((char !== '{' && char !== '}') || isEscaped(text, at)) continue;
      if (char === '}') closers++;
      else if (closers > 0) closers--;
      else (this.unclosed ??= new Uint8Array(this.to - from))[at - from] = 1;
    }
  }
}
