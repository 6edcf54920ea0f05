import { unicodeTest } from '../base/text.js';
import type { ArgsOf, Code } from '../diagnostics/diagnostic.js';
import type { Value } from '../template/sink.js';
import { backslashed } from './escapes.js';
import type { Escape, Hole } from './hole.js';

/**
 * What a reader makes of a value that goes in as it is, and is valid there: the value itself,
 * or something else that could have been meant.
 */
export type Meaning = 'right' | 'escaped' | 'references' | 'markup';

/** What a context may report about a value, such as that not every reader will get it. */
export type ValueCheck = (hole: Hole, escaper: Reporter) => void;

/** The arguments of a message about a value, without those that the escaper adds. */
export type OwnArgs<Of extends Code> = Omit<
  ArgsOf<Of>,
  'name' | 'isVariable' | 'inferred' | 'isKept'
>;

export interface Reporter {
  warn<Of extends Code>(code: Of, value: Value, args: OwnArgs<Of>): void;
  notice<Of extends Code>(code: Of, value: Value, args: OwnArgs<Of>): void;
}

/** A context with escapes, such as a string in single quotes. */
export interface Escapable {
  escape: Escape;
  /** Undefined for a value that would end its string, run a command or not be valid. */
  meaningAsIs?: (value: string, hole: Hole) => Meaning | undefined;
  /** For double quotes: which letters of JSON's escapes mean the same here. */
  json?: string;
  /** The characters on which a backslash of the template, right before a value, would act. */
  afterBackslash?: RegExp | undefined;
  /** What would be run as a command, if it were not escaped. */
  commands?: RegExp;
  check?: ValueCheck;
}

/** A context with no escapes, such as a comment or a program's own code. */
export interface Unescapable {
  /** A function describes a template that does not parse. */
  reason: ArgsOf<'cannot-escape'>['reason'] | (() => OwnArgs<'invalid-template'>);
  /** The default takes words, paths, versions and addresses. */
  isSafe?: (value: string, hole: Hole) => boolean;
  check?: ValueCheck;
}

export type EscapeContext = Escapable | Unescapable;

const hasSymbol = unicodeTest(String.raw`[^\p{L}\p{M}\p{N}_./@+=:~ -]`);

/** Words, paths, versions and addresses. A context with no rule of its own takes these. */
export const isHarmless = (text: string): boolean =>
  !/^[ @:]|[ :]$|: |^-+ |^--+$/.test(text) && (!/[^\w./@+=:~ -]/.test(text) || !hasSymbol(text));

/** A word such as `web-1` or `v1.4.2`, which no context of a program escapes. */
export const isWord = (value: string): boolean => /^[\w.-]+$/.test(value) && !value.includes('--');

/**
 * The one question that decides whether a value may go in as it is. It is asked of the innermost
 * context. `text` is the draft's.
 */
export function isSafeIn(context: EscapeContext, hole: Hole, text: string): boolean {
  if (!('reason' in context)) return context.escape(hole.text, hole) === hole.text;
  if (context.isSafe) return context.isSafe(hole.text, hole);
  return isHarmless(hole.text) && text[hole.offset - 1] !== '\\';
}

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

/** A spelling's `meaningAsIs`. The expressions are global. */
export function meaningUnder(grammar: Grammar): (value: string) => Meaning | undefined {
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
export function withBackslashes(grammar: Grammar, more: Partial<Escapable> = {}): Escapable {
  const escape = (value: string): string => backslashed(value, grammar.special);
  return { escape, meaningAsIs: meaningUnder(grammar), afterBackslash: /^/, ...more };
}

export const ALL_OF_JSON = '"\\bfnrtu';
