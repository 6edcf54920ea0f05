import { Buffer } from 'node:buffer';
import { type ArgsOf, inputError } from '../diagnostics/diagnostic.js';
import { library } from '../parsers/libraries.js';
import { STRAY, decodeWithStrays, encodeWithStrays } from './stray-bytes.js';

type Reason = ArgsOf<'cannot-encode'>;

export interface Codec {
  decode: (bytes: Buffer) => string;
  encode: (text: string) => Buffer;
  /** Says why a value cannot be written in this encoding, if it cannot. */
  cannotEncode: (value: string) => Reason | undefined;
}

const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

const brokenUnicode = (value: string): Reason | undefined =>
  value.isWellFormed() ? undefined : { isBroken: true };

export const UTF8: Codec = {
  decode: (bytes) => bytes.toString(),
  encode: (text) => Buffer.from(text),
  cannotEncode: brokenUnicode,
};

export const UTF8_WITH_STRAYS: Codec = {
  decode: decodeWithStrays,
  encode: encodeWithStrays,
  cannotEncode: brokenUnicode,
};

export const UNKNOWN: Codec = {
  ...UTF8_WITH_STRAYS,
  cannotEncode: (value) => (isAscii(value) ? undefined : {}),
};

export function utf16(littleEndian: boolean): Codec {
  return {
    decode(bytes) {
      if (bytes.length % 2 === 1) {
        throw inputError('bad-encoding', {});
      }
      return (littleEndian ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
    },
    encode(text) {
      const bytes = Buffer.from(text, 'utf16le');
      return littleEndian ? bytes : bytes.swap16();
    },
    cannotEncode: brokenUnicode,
  };
}

/** A code page of one byte for each character keeps the bytes that it leaves undefined. */
function byTable(table: string): Pick<Codec, 'decode' | 'encode'> {
  const units = Uint16Array.from(table, (char, byte) =>
    char === '\ufffd' || table.indexOf(char) < byte ? STRAY + byte : char.charCodeAt(0),
  );
  const bytesOf = new Uint8Array(0x10000);
  units.forEach((unit, byte) => (bytesOf[unit] = byte));
  return {
    decode(bytes) {
      const text = Buffer.allocUnsafe(bytes.length * 2);
      bytes.forEach((byte, at) => text.writeUInt16LE(units[byte] ?? 0, at * 2));
      return text.toString('utf16le');
    },
    encode(text) {
      const bytes = Buffer.allocUnsafe(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = bytesOf[text.charCodeAt(at)] ?? 0;
      return bytes;
    },
  };
}

function load(name: string): Codec | undefined {
  const iconv = library('iconv-lite');
  // These two turn bytes into text, but are no encodings of text.
  if (/^(?:base64|hex)$/.test(name) || !iconv.encodingExists(name)) return undefined;
  const decode = (bytes: Buffer): string => iconv.decode(bytes, name, { stripBOM: false });
  const encode = (text: string): Buffer => iconv.encode(text, name, { addBOM: false });
  const cannotEncode = (value: string): Reason | undefined =>
    value.isWellFormed() && decode(encode(value)) === value ? undefined : { encoding: name };
  const allBytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  const table = decode(allBytes);
  if (table.length === 256) return { ...byTable(table), cannotEncode };
  const exactly = (bytes: Buffer): string => {
    const text = decode(bytes);
    if (encode(text).equals(bytes)) return text;
    throw inputError('bad-encoding', { encoding: name });
  };
  return { decode: exactly, encode, cannotEncode };
}

const loaded = new Map<string, Codec | undefined>();

/** A legacy encoding by its name, or undefined where there is no such encoding. */
export function legacyCodec(name: string): Codec | undefined {
  const codec = loaded.get(name) ?? load(name);
  loaded.set(name, codec);
  return codec;
}
