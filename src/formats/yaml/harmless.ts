import type { Draft } from '../../escaping/draft.js';
import type { Hole } from '../../escaping/hole.js';
import { forcesString, isTyped, keepsItsType } from './types.js';

// Judges values without a parser. A "no" here only means that the lexer has to look.

const SAFE = /^[\w/][\w./@+=:-]*$/;
const WORD_CHARACTER = /[\w.+:-]/;
const LONGEST_WORD = 256;

const isSafe = (value: string): boolean => SAFE.test(value) && !value.endsWith(':');

export function isInert(value: string): boolean {
  return isSafe(value) && forcesString(value);
}

/** Whether the word that a value is part of could be a typed scalar, or a piece of a date. */
function isDoubtful(word: string, holes: Hole[]): boolean {
  if (keepsItsType(word)) return holes.some(({ mode }) => mode === 'string');
  return isTyped(word) || /^\d\d?:\d\d?:\d/.test(word);
}

/** Whether plain substitution is right for every hole, wherever it may stand. */
export function allHarmless(draft: Draft): boolean {
  const { text, holes } = draft;
  for (let index = 0, first; (first = holes[index]);) {
    let start = first.offset;
    let end = start + 1;
    while (WORD_CHARACTER.test(text.charAt(start - 1))) start--;
    while (WORD_CHARACTER.test(text.charAt(end))) end++;
    if (end - start > LONGEST_WORD || text[start - 1] === '\\') return false;
    // A key's colon is not part of it.
    if (text[end - 1] === ':') end--;
    if (text[start] === ':') start++;
    const inWord: Hole[] = [];
    for (let hole; (hole = holes[index]) && hole.offset < end; index++) {
      if (!isSafe(hole.text)) return false;
      inWord.push(hole);
    }
    if (isDoubtful(draft.fill({ start, end, holes: inWord }), inWord)) return false;
    if (/\d{4}-\d\d?-\d\d? /.test(text.slice(Math.max(0, start - 32), start))) return false;
  }
  return true;
}
