import { isUtf8 } from 'node:buffer';

export interface Sniffed {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'legacy' | 'binary';
  markLength: number;
}

const SAMPLE = 8000;

const MARKS: [Sniffed['encoding'], number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Control characters that text does not hold. Tabs, line breaks, SUB and ESC are not among them. */
const isControl = (code: number): boolean => code < 7 || (code > 13 && code < 26);

/** Whether a sample has more faults than a text with a stray one or two would have. */
const tooMany = (faults: number, length: number): boolean => faults > 1 + length / 100;

/** Reads a sample as UTF-16, and counts its ASCII characters and what text would not hold. */
function asUtf16(sample: Buffer, littleEndian: boolean): { ascii: number; faults: number } {
  let [ascii, faults, afterHigh] = [0, 0, false];
  for (let at = 0; at + 1 < sample.length; at += 2) {
    const unit = littleEndian ? sample.readUInt16LE(at) : sample.readUInt16BE(at);
    if (isControl(unit) || unit >= 0xfffe || (unit >> 10 === 0x37) !== afterHigh) faults++;
    else if (unit < 0x80) ascii++;
    afterHigh = unit >> 10 === 0x36;
  }
  return { ascii, faults };
}

function unmarkedUtf16(sample: Buffer): Sniffed['encoding'] | undefined {
  const score = (littleEndian: boolean): number => {
    const { ascii, faults } = asUtf16(sample, littleEndian);
    return faults > 0 ? 0 : ascii;
  };
  const [little, big] = [score(true), score(false)];
  // ASCII text with a stray NUL also reads as UTF-16, but as a run of ideographs.
  const printable = sample.reduce((count, byte) => count + Number(byte > 8 && byte < 0x7f), 0);
  const needed = printable > sample.length * 0.9 ? sample.length : Math.max(2, sample.length / 400);
  if (Math.max(little, big) < needed || little === big) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** What a file's own bytes say of its encoding. */
export function sniff(bytes: Buffer): Sniffed {
  for (const [encoding, mark] of MARKS) {
    if (!mark.every((byte, index) => bytes[index] === byte)) continue;
    // Two bytes can also be the start of a binary file.
    const sample = bytes.subarray(0, mark.length === 2 ? SAMPLE : 0);
    const isBinary = tooMany(asUtf16(sample, encoding === 'utf-16le').faults, sample.length / 2);
    return isBinary ? { encoding: 'binary', markLength: 0 } : { encoding, markLength: mark.length };
  }
  const firstNul = bytes.indexOf(0);
  let encoding: Sniffed['encoding'];
  if (firstNul !== -1 && firstNul < SAMPLE) {
    encoding = unmarkedUtf16(bytes.subarray(0, SAMPLE)) ?? 'binary';
  } else if (isUtf8(bytes)) encoding = 'utf-8';
  else {
    const sample = bytes.subarray(0, SAMPLE);
    const controls = sample.reduce((count, byte) => count + Number(isControl(byte)), 0);
    encoding = firstNul !== -1 || tooMany(controls, sample.length) ? 'binary' : 'legacy';
  }
  return { encoding, markLength: 0 };
}
