import { unicodeTest } from '../base/text.js';
import {
  type Escapable,
  type Unescapable,
  meaningUnder,
  withBackslashes,
} from '../escaping/context.js';
import type { Format } from '../escaping/format.js';
import {
  CODE,
  ESCAPED,
  type Exit,
  LINE_COMMENT,
  type Lexing,
  NEXT_LINE,
  State,
  warnOfNul,
  hereDocumentContext,
  writerFrom,
} from './language-lexer.js';
import { SHEBANG } from './shebang.js';

// POSIX, Shell Command Language 2.2 and 2.7.4, with bash's `$'…'`.

export const SHELL_REFERENCES = /\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*(?::?-[\w./:-]*)?\})/g;
const COMMANDS = /\$\(|`/;

const hasSymbol = unicodeTest(String.raw`[^\p{L}\p{M}\p{N}_./:@%+=,!*?^-]`);

/** Whether a value may stand bare behind `NAME=`, for a shell and for the readers of env files. */
export const needsNoQuotes = (value: string): boolean =>
  /^[\w./:@%+=,!*?^-]*$/.test(value) || (/[^\0-\x7f]/.test(value) && !hasSymbol(value));

const inSingle = (value: string): string => value.replaceAll("'", "'\\''");

const SINGLE: Escapable = {
  escape: inSingle,
  meaningAsIs: meaningUnder({ special: /'/g, escapes: /'\\''|'"'"'/g }),
  check: warnOfNul,
};

const DOUBLE = withBackslashes(
  {
    special: /["\\$`]/g,
    escapes: /\\["\\$`\n]/g,
    references: SHELL_REFERENCES,
    literal: /\\(?!$)/g,
  },
  { json: '"\\', commands: COMMANDS, check: warnOfNul },
);

const ANSI = withBackslashes(
  { special: /['\\]/g, escapes: /\\['"\\abeEfnrtvxuU0-7]/g },
  { check: warnOfNul },
);

const unquoted = meaningUnder({
  special: /[\s"'\\$`;&|()<>]|(?<=^|:)~|\{[^{}]*(?:,|\.\.)/g,
  escapes: /\\[ "'\\$`;&|()<>#*?~!]/g,
  references: SHELL_REFERENCES,
  literal: /(?!)/g,
});

const ONE_WORD = /^(?:'[^']*'|\([\w./@:+=, -]*\)|~(?:\/[\w./@+-]*)?)$/;

/** A bare value after `NAME=`. */
const ASSIGNED: Escapable = {
  escape: (value) => (needsNoQuotes(value) ? value : `'${inSingle(value)}'`),
  meaningAsIs(value, hole) {
    if (ONE_WORD.test(value)) return 'escaped';
    const quoted = /^"(.*)"$/s.exec(value)?.[1];
    if (quoted === undefined) return unquoted(value);
    const inside = DOUBLE.meaningAsIs?.(quoted, hole);
    return inside === 'right' ? 'escaped' : inside;
  },
  afterBackslash: /^/,
  commands: COMMANDS,
  check: warnOfNul,
};

const EXPANSION: Unescapable = { reason: 'expansion' };

const single = new State(SINGLE, () => [[/'/, 'leave']]);
const ansi = new State(ANSI, () => [ESCAPED, [/'/, 'leave']]);
const backticks = new State(EXPANSION, () => [ESCAPED, [/`/, 'leave']]);
const sum: State = new State(EXPANSION, () => [
  [/\(/, sum],
  [/\)/, 'leave'],
]);

const expansions = (braces: State): Exit[] => [
  ESCAPED,
  [/`/, backticks],
  [/\$\((?=\()/, sum],
  [/\$\(/, subshell],
  [/\$\{/, braces],
];

const double: State = new State(DOUBLE, () => [[/"/, 'leave'], ...expansions(quotedParameter)]);
const quotes = (): Exit[] => [
  [/\$'/, ansi],
  [/'/, single],
  [/"/, double],
  ...expansions(parameter),
];

const parameter: State = new State(EXPANSION, () => [[/\}/, 'leave'], ...quotes()]);
// Inside double quotes, `${x:-it's}` has no single quote.
const quotedParameter: State = new State(EXPANSION, () => [
  [/\}/, 'leave'],
  [/"/, double],
  ...expansions(quotedParameter),
]);

const assignment = new State(ASSIGNED, () => [[/(?=[\s;&|()<>])/, 'leave'], ...quotes()], true);

function hereDocument(opener: string, { draft, waiting }: Lexing): 'stay' {
  const word = opener.replace(/^<<-?[ \t]*|["'\\]/g, '');
  const stripsTabs = opener[2] === '-';
  const isEnd = (line: string): boolean => (stripsTabs ? line.replace(/^\t+/, '') : line) === word;
  const keepsTabs = (value: string): boolean => !stripsTabs || !/^\t/m.test(value);
  const context = hereDocumentContext(draft, isEnd, /["'\\]/.test(opener), keepsTabs);
  const end: Exit = [/(?<=\n)[^\r\n]+(?=\r?\n|$)/, (line) => (isEnd(line) ? 'leave' : 'stay')];
  waiting.push(new State(context, () => [end], true));
  return 'stay';
}

const commands = (): Exit[] => [
  ...quotes(),
  [/(?<![^\s;&|()])#/, LINE_COMMENT],
  [/(?<![^\s;&|(])[A-Za-z_]\w*\+?=/, assignment],
  [/<<</, 'stay'],
  [/<<-?[ \t]*(?:"[^"\n]+"|'[^'\n]+'|\\?[\w.!@%+-]+)/, hereDocument],
  [/\((?=\()/, sum],
  NEXT_LINE,
];

/** A reserved word counts only where a command could start. */
const reserved = (word: string): RegExp =>
  new RegExp(
    String.raw`${word}(?=[\s;)&|])(?<=(?:[;&|(){!\n]|\s(?:then|do|else|elif|if|while|until|in)\s)[ \t]{0,80}${word})`,
  );

const inParentheses = (): Exit[] => [...commands(), [/\(/, subshell], [reserved('case'), cases]];

const subshell: State = new State(CODE, () => [[/\)/, 'leave'], ...inParentheses()]);
// Up to `esac`, a `)` ends a pattern, and not the parentheses around the `case`.
const cases: State = new State(CODE, () => [[reserved('esac'), 'leave'], ...inParentheses()]);

export const shell: Format<'shell'> = {
  name: 'shell',
  likelyExtensions: ['sh', 'bash'],
  recognises: (_, text) => SHEBANG.test(text.slice(0, 200)),
  code: 'script',
  write: writerFrom(new State(CODE, commands, true)),
};
