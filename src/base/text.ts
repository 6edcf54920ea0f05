/** Keeps quoted text short enough for a message or a table cell. */
export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).toWellFormed()}…`;
}

// Unicode's tables take milliseconds to load, which a run on one file would notice. So numbers are
// not formatted by `toLocaleString`, and expressions with `\p` are built at their first use.

export function withCommas(number: number): string {
  return String(number).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function unicodeTest(source: string): (text: string) => boolean {
  let expression: RegExp | undefined;
  return (text) => (expression ??= new RegExp(source, 'u')).test(text);
}

/** A text as the source of a regular expression that matches it. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
