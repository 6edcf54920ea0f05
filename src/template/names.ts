/** Whether a character code, or a byte, may start a name: `[A-Za-z_]`. */
export function startsName(code: number): boolean {
  return (code >= 65 && code <= 90) || (code >= 97 && code <= 122) || code === 95;
}

export function continuesName(code: number): boolean {
  return startsName(code) || (code >= 48 && code <= 57);
}

/** The end of the name at `start`, or `start` where there is none. */
export function nameEnd(text: string, start: number): number {
  if (!startsName(text.charCodeAt(start))) return start;
  let end = start + 1;
  while (continuesName(text.charCodeAt(end))) end++;
  return end;
}

export function isUpperCase(name: string): boolean {
  return /[A-Z]/.test(name) && !/[a-z]/.test(name);
}

/** Equal for names that differ only in case and in their separators. */
export function looseForm(name: string): string {
  return name.toUpperCase().replace(/__|[.:-]/g, '_');
}

/** The arguments with which a message offers a close name. */
export function suggesting(
  name: string,
  suggestion: string | undefined,
): { suggestion?: string; matchesLoosely?: boolean } {
  if (suggestion === undefined) return {};
  return { suggestion, matchesLoosely: looseForm(name) === looseForm(suggestion) };
}
