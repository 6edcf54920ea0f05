import { isUtf8 } from 'node:buffer';
import type { FieldType } from './fields.js';

// What Kubernetes takes in a field. It reads YAML 1.1 with Go's parser, and decodes that as JSON.

const BOOLEAN =
  /^(?:y|Y|yes|Yes|YES|n|N|no|No|NO|true|True|TRUE|false|False|FALSE|on|On|ON|off|Off|OFF)$/;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const QUANTITY = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[KMGTPE]i|[numkMGTPE]|[eE][-+]?\d+)?$/;
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)$/;

/** `0644` is octal, `0x1f` hexadecimal, and `1_000` a thousand. */
export function numberOf(text: string): number {
  if (!/^[-+.\d]/.test(text) || text.length > 80) return NaN;
  const plain = text.replaceAll('_', '');
  const [, sign, digits = ''] = /^([-+]?)(0x[\da-f]+|0o?[0-7]+|0b[01]+)$/i.exec(plain) ?? [];
  if (sign !== undefined) return Number(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1 : 1);
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

function isInteger(text: string, bits: number): boolean {
  const number = numberOf(text);
  return Number.isInteger(number) && number >= -(2 ** (bits - 1)) && number < 2 ** (bits - 1);
}

/** Whether a text is a number or a boolean that the field takes, and so must have no quotes. */
export function fitsField(type: FieldType, text: string): boolean {
  switch (type) {
    case 'integer':
    case 'int-or-string':
      return isInteger(text, 32);
    case 'long':
      return isInteger(text, 64);
    case 'number':
    case 'loose-number':
      return Number.isFinite(numberOf(text));
    case 'boolean':
      return BOOLEAN.test(text);
    case 'maybe-integer':
      return /^(?:0|[1-9]\d{0,9})$/.test(text);
    default:
      return false;
  }
}

/** Go's decoder wants the padding, and skips line breaks. */
function isBase64(text: string): boolean {
  const digits = text.replace(/[\r\n]/g, '');
  return digits.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(digits.replace(/==?$/, ''));
}

const NOT_ANY_TEXT = [
  'integer',
  'long',
  'number',
  'loose-number',
  'boolean',
  'quantity',
  'time',
] as const;

export const refusesSomeText = (type: FieldType): type is (typeof NOT_ANY_TEXT)[number] =>
  NOT_ANY_TEXT.some((other) => other === type);

/** Whether Kubernetes decodes a text, given as a string, in a field of this type. */
export function takesString(type: FieldType, text: string): boolean {
  if (type === 'base64') return isBase64(text);
  if (type === 'quantity') return QUANTITY.test(text.trim());
  if (type === 'time') return TIME.test(text);
  return !refusesSomeText(type);
}

export function decodesToText(base64: string): boolean {
  const bytes = Buffer.from(base64, 'base64');
  return (
    isUtf8(bytes) && !bytes.some((byte) => byte < 9 || (byte > 13 && byte < 32 && byte !== 27))
  );
}
