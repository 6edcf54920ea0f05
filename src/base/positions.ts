export interface Position {
  line: number;
  column: number;
}

export interface Range {
  start: number;
  end: number;
}

const LOW_SURROGATE = /[\udc00-\udfff]/;

/** Turns offsets into lines and columns, in linear time when they come in ascending order. */
export class Locator {
  private offset = 0;
  private line = 1;
  private column = 1;
  private nextBreak: number;
  private readonly lineBreak: string;
  private readonly hasPairs: boolean;

  constructor(private readonly text: string) {
    this.lineBreak = text.includes('\n') ? '\n' : '\r';
    this.nextBreak = text.indexOf(this.lineBreak);
    this.hasPairs = LOW_SURROGATE.test(text);
  }

  locate(offset: number): Position {
    if (offset < this.offset) this.moveToLine(1, 0);
    while (this.nextBreak !== -1 && this.nextBreak < offset) {
      this.moveToLine(this.line + 1, this.nextBreak + 1);
    }
    this.column += offset - this.offset;
    if (this.hasPairs) {
      for (let at = this.offset; at < offset; at++) {
        if ((this.text.codePointAt(at) ?? 0) > 0xffff) this.column--;
      }
    }
    this.offset = offset;
    return { line: this.line, column: this.column };
  }

  private moveToLine(line: number, start: number): void {
    this.line = line;
    this.column = 1;
    this.offset = start;
    this.nextBreak = this.text.indexOf(this.lineBreak, start);
  }
}

const LINE_BREAK = /[\r\n]/g;

/** The offset of the line break that ends the line at `from`, or the end of the text. */
export function lineEnd(text: string, from: number): number {
  LINE_BREAK.lastIndex = from;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

/** The line break that a text uses, judged by its first one. */
export function lineBreakOf(text: string): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}

/** Whether an odd number of backslashes stands right before `offset`. */
export function isEscaped(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === '\\') start--;
  return (offset - start) % 2 === 1;
}

/** The one of some ranges, in order and apart, that holds an offset. */
export function rangeAt<Item extends Range>(
  ranges: readonly Item[],
  offset: number,
): Item | undefined {
  let low = 0;
  let high = ranges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ranges[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  const range = ranges[low];
  return range && range.start <= offset ? range : undefined;
}
