// A byte that is not part of a UTF-8 character is kept as a lone surrogate, U+DC80 to U+DCFF.
// No decoded character can be one, so the bytes come back exactly.

export const STRAY = 0xdc00;

function characterLength(bytes: Buffer, at: number): number {
  const first = bytes[at] ?? 0;
  const length = first < 0xc2 ? 0 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : first < 0xf5 ? 4 : 0;
  let low = first === 0xe0 ? 0xa0 : first === 0xf0 ? 0x90 : 0x80;
  let high = first === 0xed ? 0x9f : first === 0xf4 ? 0x8f : 0xbf;
  for (let next = 1; next < length; next++, low = 0x80, high = 0xbf) {
    const byte = bytes[at + next] ?? 0;
    if (byte < low || byte > high) return 0;
  }
  return length;
}

export function decodeWithStrays(bytes: Buffer): string {
  const units = Buffer.allocUnsafe(bytes.length * 2);
  let size = 0;
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++] ?? 0;
    const length = first < 0x80 ? 1 : characterLength(bytes, at - 1);
    let code = length === 0 ? STRAY + first : length === 1 ? first : first & (0x7f >> length);
    for (let next = 1; next < length; next++) code = (code << 6) | ((bytes[at++] ?? 0) & 0x3f);
    if (code > 0xffff) {
      size = units.writeUInt16LE(0xd7c0 + (code >> 10), size);
      code = 0xdc00 + (code & 0x3ff);
    }
    size = units.writeUInt16LE(code, size);
  }
  return units.toString('utf16le', 0, size);
}

export function encodeWithStrays(text: string): Buffer {
  const bytes = Buffer.allocUnsafe(Buffer.byteLength(text));
  let size = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.codePointAt(at) ?? 0;
    if (code < 0x80 || code >> 8 === STRAY >> 8) bytes[size++] = code & 0xff;
    else {
      const length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
      bytes[size++] = ((0xf00 >> length) & 0xff) | (code >> (6 * (length - 1)));
      for (let next = length - 2; next >= 0; next--)
        bytes[size++] = 0x80 | ((code >> (6 * next)) & 0x3f);
      if (length === 4) at++;
    }
  }
  return bytes.subarray(0, size);
}
