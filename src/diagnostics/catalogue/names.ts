/** A message counts the names past this many characters, so that it fits an annotation. */
const ROOM_FOR_NAMES = 1000;

export function namesInRow(names: readonly string[]): string {
  let room = ROOM_FOR_NAMES;
  const named = names.filter((name, index) => (room -= name.length + 2) > 0 || index === 0);
  const more = names.length - named.length;
  return named.join(', ') + (more > 0 ? ` (no room for ${more} more)` : '');
}

export const namesOf = (all: readonly { name: string }[]): string =>
  namesInRow(all.map(({ name }) => name));

/** How to read the line that follows it. */
export const LIST_EACH =
  "List each name, with ! before one that is a script's or another program's.";
