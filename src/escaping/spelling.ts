import { unicodeTest } from '../base/text.js';
import { backslashed } from './escapes.js';
import type { Escape, Hole } from './hole.js';

/**
 * What a reader makes of a value that goes in as it is, and is valid there: the value itself,
 * or something else that could have been meant.
 */
export type AsIs = 'right' | 'escaped' | 'references' | 'markup';

/** How a value is spelt in one kind of place, such as a string in single quotes. */
export interface Spelling {
  escape: Escape;
  /** Undefined for a value that would end its string, run a command or not be valid. */
  asIs?: (value: string, hole: Hole) => AsIs | undefined;
  /** For double quotes: which letters of JSON's escapes mean the same here. */
  json?: string;
  /** The characters on which a backslash of the template, right before a value, would act. */
  afterBackslash?: RegExp | undefined;
  /** What would be run as a command, if it were not escaped. */
  commands?: RegExp;
  /** Says why not every reader will get this value, and what to do. */
  caution?: (hole: Hole) => string | undefined;
}

/** A place with no escape of ours, such as a comment or a program's own code. */
export interface NoEscape {
  /** Ends the sentence "It cannot be escaped, as …". */
  as: string;
  /** By default, only a harmless value is. */
  isSafe?: (value: string, hole: Hole) => boolean;
  caution?: Spelling['caution'];
}

export type Spot = Spelling | NoEscape;

/** Anything but words, paths, versions and addresses, which no format acts on. */
export const mayHarm = (text: string): boolean =>
  /^[ @:]|[ :]$|: |^-+(?: |$)/.test(text) || (/[^\w./@+=:~ -]/.test(text) && hasSymbol(text));

const hasSymbol = unicodeTest(String.raw`[^\p{L}\p{M}\p{N}_./@+=:~ -]`);

/** Safe in every position of every program, and beside anything. */
export const isWord = (value: string): boolean => /^[\w.-]+$/.test(value) && !value.includes('--');

export interface Grammar {
  /** What has to be escaped. */
  special: RegExp;
  /** The reader's escapes. */
  escapes: RegExp;
  /** The reader's own plain references. */
  references?: RegExp;
  /** What is special only to be on the safe side: it stands for itself. */
  literal?: RegExp;
}

/** A spelling's `asIs`. The expressions are global. */
export function asIsUnder(grammar: Grammar): (value: string) => AsIs | undefined {
  const { special, escapes, references, literal } = grammar;
  return (value) => {
    const unescaped = value.replace(escapes, '_');
    const plain = references ? unescaped.replace(references, '_') : unescaped;
    if ((literal ? plain.replace(literal, '_') : plain).search(special) !== -1) return undefined;
    if (plain !== unescaped) return 'references';
    if (unescaped !== value) return 'escaped';
    return literal ? 'right' : undefined;
  };
}

/** The spelling of a string in which a backslash escapes. */
export function withBackslashes(grammar: Grammar, more: Partial<Spelling> = {}): Spelling {
  const escape = (value: string): string => backslashed(value, grammar.special);
  return { escape, asIs: asIsUnder(grammar), afterBackslash: /^/, ...more };
}

export const ALL_OF_JSON = '"\\bfnrtu';
