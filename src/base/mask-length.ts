/** A shorter mask, such as a lone `{`, would hide ordinary text for the rest of the job. */
export const SHORTEST_MASK = 4;

/** A secret is masked line by line. */
export const linesToMask = (text: string): string[] => text.split(/[\r\n]+/);

/** The runner also masks a mask's trimmed form, so white space at the ends does not count. */
export const isTooShortToMask = (line: string): boolean =>
  Array.from(line.trim().slice(0, 2 * SHORTEST_MASK)).length < SHORTEST_MASK;
