// What an unquoted scalar reads as, under YAML 1.1 and 1.2 together.

const KEYWORDS = (
  'y Y yes Yes YES n N no No NO true True TRUE false False FALSE on On ON off Off OFF ' +
  'null Null NULL ~ << ='
).split(' ');

const TYPED = [
  /^[-+]?(?:0b[01_]+|0o[0-7_]+|0x[\da-f_]+)$/i,
  /^[-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\.[\d_]*)$/,
  /^[-+]?(?:\d[\d_]*)?(?:\.[\d_]*)?e[-+]?\d+$/i,
  /^[-+]?\d[\d_]*(?::[0-5]?\d){1,100}(?:\.[\d_]*)?$/,
  /^[-+]?\.(?:inf|nan)$/i,
  /^\d{4}-\d\d?-\d\d?(?:(?:t|[ \t]+)\d\d?:\d\d?:\d\d?(?:\.\d*)?(?:[ \t]*(?:z|[-+]\d\d?(?::?\d\d)?))?)?$/i,
];

function isTypedByYaml(text: string): boolean {
  if (text.length <= 5 && KEYWORDS.includes(text)) return true;
  return /^[-+.\deE]/.test(text) && TYPED.some((type) => type.test(text));
}

/** Go's parser drops every underscore before it looks for a number, and takes a sign after `0b`. */
const GO_NUMBER =
  /^[-+]?(?:0x[\da-f]+|0o[-+]?[0-7]+|0b[-+]?[01]+|(?:\.\d+|\d+(?:\.\d*)?)(?:e[-+]?\d+)?)$/i;

const isGoNumber = (text: string): boolean =>
  /^[-+.\d]/.test(text) && GO_NUMBER.test(text.replaceAll('_', ''));

/** Whether some reader takes the scalar for a number, a boolean, null, a date or a merge key. */
export function isTyped(text: string): boolean {
  return isTypedByYaml(text) || isGoNumber(text);
}

/** Most readers take it for a string, so it never fails a run. */
export function isTypedOnlyByGo(text: string): boolean {
  return isGoNumber(text) && !isTypedByYaml(text);
}

/** A number, a boolean or null that every reader gives back in the same spelling. */
export function keepsItsType(text: string): boolean {
  if (text === 'true' || text === 'false' || text === 'null') return true;
  return /^-?\d{1,16}(?:\.\d+)?$/.test(text) && String(Number(text)) === text;
}

const ALL_KEYWORDS = `${KEYWORDS.join(' ')} .inf .nan`.toLowerCase();

/** Whether no scalar that holds this text can be typed. */
export function forcesString(text: string): boolean {
  if (!/[g-nprsuvwy/@q]/i.test(text)) return false;
  return text.length > 5 || !ALL_KEYWORDS.includes(text.toLowerCase());
}

export const looksLikeCollection = (text: string): boolean => /^\[.*\]$|^\{.*\}$/s.test(text);
