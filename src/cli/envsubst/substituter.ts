import { continuesName, startsName } from '../../template/names.js';

const DOLLAR = 0x24;
const OPEN = 0x7b;
const CLOSE = 0x7d;
const CHUNK = 256 * 1024;

const IN_NAME = Uint8Array.from({ length: 256 }, (_, byte) => Number(continuesName(byte)));

/** Names by their bytes, so that a lookup makes no string. */
interface Trie {
  next: (Trie | undefined)[];
  value: Uint8Array | undefined;
}

const newTrie = (): Trie => ({ next: [], value: undefined });
const NOTHING = new Uint8Array(0);

export type Read = (buffer: Uint8Array, offset: number, length: number) => number;

/**
 * GNU envsubst's substitution, on bytes. Input and output share one buffer, as copying within a
 * buffer is much cheaper than copying between two.
 */
export class Substituter {
  private readonly names = newTrie();
  private readonly longestName: number;
  private readonly outputStart: number;
  private readonly buffer: Buffer;
  private outputEnd: number;
  /** A reference whose name outgrows every known one, and goes on in the next read. */
  private overlong: { braced: boolean; held: Uint8Array[] } | undefined;

  /** With `onlyThese`, a reference to any other name stays. Without, it is removed. */
  constructor(
    values: ReadonlyMap<string, string>,
    private readonly onlyThese: boolean,
    private readonly write: (bytes: Uint8Array) => void,
  ) {
    let longest = 0;
    for (const [name, value] of values) {
      let node = this.names;
      for (const byte of Buffer.from(name)) node = node.next[byte] ??= newTrie();
      node.value = Buffer.from(value);
      longest = Math.max(longest, name.length);
    }
    this.longestName = longest;
    // The input's part has room for a read, what the last one left, and two bytes that end a scan.
    this.outputEnd = this.outputStart = CHUNK + longest + 8;
    this.buffer = Buffer.alloc(this.outputStart + 2 * CHUNK);
  }

  run(read: Read): void {
    const { buffer } = this;
    for (let left = 0, isLast = false; !isLast;) {
      const count = read(buffer, left, CHUNK);
      const end = left + count;
      isLast = count === 0;
      buffer[end] = DOLLAR;
      buffer[end + 1] = 0;
      const start = this.overlong ? this.finishOverlong(end, isLast) : 0;
      const done = this.substitute(start, end, isLast);
      this.flush();
      buffer.copyWithin(0, done, end);
      left = end - done;
    }
  }

  /** Gives the start of a reference that the next read has to complete, or `end`. */
  private substitute(start: number, end: number, isLast: boolean): number {
    const { buffer, names, onlyThese } = this;
    let copied = start;
    for (let at = start, dollar; (dollar = buffer.indexOf(DOLLAR, at)) < end;) {
      const braced = buffer[dollar + 1] === OPEN;
      at = dollar + (braced ? 2 : 1);
      const nameStart = at;
      let node: Trie | undefined = names;
      if (startsName(buffer[at] ?? 0)) {
        for (let byte; IN_NAME[(byte = buffer[at] ?? 0)] === 1; at++) node = node?.next[byte];
      }
      if (at === end && !isLast) {
        this.copy(copied, dollar);
        if (at - nameStart <= this.longestName) return dollar;
        this.overlong = { braced, held: [] };
        this.passOverlong(dollar, end);
        return end;
      }
      const value = node?.value ?? (onlyThese ? undefined : NOTHING);
      if (at === nameStart || !value || (braced && buffer[at] !== CLOSE)) continue;
      this.copy(copied, dollar);
      this.put(value);
      copied = braced ? ++at : at;
    }
    this.copy(copied, end);
    return end;
  }

  /** Only `${` with no SHELL-FORMAT is held: it vanishes if a `}` follows, and stays if not. */
  private passOverlong(start: number, end: number): void {
    if (this.onlyThese) this.copy(start, end);
    else if (this.overlong?.braced)
      this.overlong.held.push(Buffer.from(this.buffer.subarray(start, end)));
  }

  private finishOverlong(end: number, isLast: boolean): number {
    const { buffer, overlong } = this;
    let at = 0;
    while (IN_NAME[buffer[at] ?? 0] === 1) at++;
    this.passOverlong(0, at);
    if (!overlong || (at === end && !isLast)) return at;
    this.overlong = undefined;
    if (overlong.braced && !this.onlyThese && buffer[at] === CLOSE) return at + 1;
    for (const bytes of overlong.held) this.write(bytes);
    return at;
  }

  private copy(start: number, end: number): void {
    if (this.outputEnd + end - start > this.buffer.length) this.flush();
    if (end - start > CHUNK) return this.put(this.buffer.subarray(start, end));
    this.buffer.copyWithin(this.outputEnd, start, end);
    this.outputEnd += end - start;
  }

  private put(bytes: Uint8Array): void {
    const { buffer } = this;
    if (this.outputEnd + bytes.length > buffer.length) {
      this.flush();
      return this.write(bytes);
    }
    buffer.set(bytes, this.outputEnd);
    this.outputEnd += bytes.length;
  }

  private flush(): void {
    if (this.outputEnd > this.outputStart)
      this.write(this.buffer.subarray(this.outputStart, this.outputEnd));
    this.outputEnd = this.outputStart;
  }
}
