import { isUtf8 } from 'node:buffer';
import { inputError } from '../diagnostics/diagnostic.js';
import { type Codec, UNKNOWN, UTF8, UTF8_WITH_STRAYS, legacyCodec, utf16 } from './codecs.js';
import { type Sniffed, sniff } from './sniff.js';

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  /** Writes a text the way that the file was written. */
  encode(text: string): Buffer;
  cannotEncode: Codec['cannotEncode'];
  /** It has a byte-order mark. */
  isMarked: boolean;
}

const isUtf8Name = (name: string): boolean => /^utf-?8$/.test(name);
const isUtf16Name = (name: string): boolean => /^(?:utf-?16|ucs-?2)(?:-?[lb]e)?$/.test(name);

/** Reads the `encoding` option. */
export function parseEncoding([text = '']: string[]): string {
  const name = text.trim().toLowerCase();
  if (name === 'auto' || isUtf8Name(name) || isUtf16Name(name) || legacyCodec(name)) return name;
  throw inputError('bad-option', { rule: 'encoding' });
}

function declaredInXml(bytes: Buffer): string | undefined {
  if (bytes[0] !== 0x3c || bytes[1] !== 0x3f) return undefined;
  const declaration = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;
  const name = declaration.exec(bytes.toString('latin1', 0, 256))?.[1]?.toLowerCase();
  // A declaration that can be read as ASCII is wrong if it says UTF-16.
  return name !== undefined && isUtf16Name(name) ? undefined : name;
}

/** A mark, or the pattern of UTF-16, is surer than a name that holds for a whole run. */
function encodingOf(bytes: Buffer, { encoding, markLength }: Sniffed, named: string): string {
  if (markLength > 0 || encoding.startsWith('utf-16')) return encoding;
  if (isUtf16Name(named)) return encoding === 'legacy' || bytes.includes(0) ? named : encoding;
  if (encoding === 'binary') return named.startsWith('utf-32') ? named : encoding;
  return named === 'auto' ? (declaredInXml(bytes) ?? encoding) : named;
}

function codecNamed(name: string, bytes: Buffer): Codec {
  if (isUtf8Name(name)) return isUtf8(bytes) ? UTF8 : UTF8_WITH_STRAYS;
  if (isUtf16Name(name)) return utf16(!name.endsWith('be'));
  return name === 'legacy' ? UNKNOWN : (legacyCodec(name) ?? UNKNOWN);
}

/** How to write a text that comes from no file. */
export function codecFor(text: string, named: string): Codec {
  const bytes = Buffer.from(text);
  return codecNamed(named === 'auto' ? (declaredInXml(bytes) ?? 'utf-8') : named, bytes);
}

// Most templates are small and plain UTF-8, which their decoded text shows at once.
const SMALL = 64 * 1024;
const isPlain = (text: string): boolean =>
  !/^(?:\ufeff|<\?)/.test(text) && !text.includes('\0') && !text.includes('\ufffd');

/** Decodes a file, or gives undefined for a binary one. `named` is the `encoding` option. */
export function decode(bytes: Buffer, named: string): Decoded | undefined {
  if (named === 'auto' && bytes.length < SMALL) {
    const text = bytes.toString();
    const { encode, cannotEncode } = UTF8;
    if (isPlain(text)) return { text, encode, cannotEncode, isMarked: false };
  }
  const sniffed = sniff(bytes);
  const name = encodingOf(bytes, sniffed, named);
  if (name === 'binary') return undefined;
  const codec = codecNamed(name, bytes);
  const { markLength } = sniffed;
  const { cannotEncode } = codec;
  if (markLength === 0)
    return { text: codec.decode(bytes), encode: codec.encode, cannotEncode, isMarked: false };
  const mark = bytes.subarray(0, markLength);
  return {
    text: codec.decode(bytes.subarray(markLength)),
    encode: (text) => Buffer.concat([mark, codec.encode(text)]),
    cannotEncode,
    isMarked: true,
  };
}
