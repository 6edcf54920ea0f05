import type { Draft } from '../../escaping/draft.js';
import type { Hole } from '../../escaping/hole.js';
import { forcesString, isTyped, keepsItsType } from './types.js';

const PLAIN = /^[\w/][\w./@+=:-]*$/;
const WORD_CHARACTER = /[\w.+:-]/;
const LONGEST_WORD = 256;

const needsNoEscape = (value: string): boolean => PLAIN.test(value) && !value.endsWith(':');

/** Whether a value needs no escape in any scalar, and makes every unquoted one a string. */
export function isInert(value: string): boolean {
  return needsNoEscape(value) && forcesString(value);
}

/** The values of a scalar that a message about its quotes is about. */
export const culprits = (holes: readonly Hole[]): Hole[] =>
  holes.filter(({ text }) => !isInert(text));

/** Whether the word that a value is part of could be a typed scalar, or a piece of a date. */
function isDoubtful(word: string, holes: Hole[]): boolean {
  if (keepsItsType(word))
    return holes.some(({ mode, fieldTakes }) => mode === 'string' && fieldTakes !== 'bare');
  return isTyped(word) || /^\d\d?:\d\d?:\d/.test(word);
}

/** For a document too large to read: whether each value is right as it is, wherever it may stand. */
export function needsNoWork(draft: Draft): boolean {
  const { text, holes } = draft;
  for (let index = 0, first; (first = holes[index]);) {
    if (isInert(first.text) && text[first.offset - 1] !== '\\') {
      index++;
      continue;
    }
    let start = first.offset;
    let end = start + 1;
    while (
      start > (holes[index - 1]?.offset ?? -1) + 1 &&
      WORD_CHARACTER.test(text.charAt(start - 1))
    )
      start--;
    while (end - start <= LONGEST_WORD && WORD_CHARACTER.test(text.charAt(end))) end++;
    if (end - start > LONGEST_WORD || text[start - 1] === '\\') return false;
    // A key's colon is not part of it.
    if (text[end - 1] === ':') end--;
    if (text[start] === ':') start++;
    const inWord: Hole[] = [];
    for (let hole; (hole = holes[index]) && hole.offset < end; index++) {
      if (!needsNoEscape(hole.text)) return false;
      inWord.push(hole);
    }
    if (isDoubtful(draft.fill({ start, end, holes: inWord }), inWord)) return false;
    if (/\d{4}-\d\d?-\d\d? /.test(text.slice(Math.max(0, start - 32), start))) return false;
  }
  return true;
}
