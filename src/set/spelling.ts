/** A key that reads as itself with no brackets around it. */
const BARE_KEY = /^(?![+#\s])[^.[\]="\r\n]+(?<!\s)$/;

/** A path with one more key. In a flat file, a key's dots and indexes are spelt as they are. */
export function spellKey(path: string, key: string, isFlat = false): string {
  const parts = isFlat
    ? key.replace(/(?<=[^.])\[(?:0|[1-9]\d*)\](?=[.[]|$)/g, '').split('.')
    : [key];
  if (parts.every((part) => BARE_KEY.test(part))) return path + (path && '.') + key;
  return `${path}[${JSON.stringify(key)}]`;
}
