import { literally, unicodeTest } from '../base/text.js';
import type { Format } from '../escaping/format.js';
import {
  type NoEscape,
  type Spelling,
  asIsUnder,
  isWord,
  withBackslashes,
} from '../escaping/spelling.js';
import {
  CODE,
  ESCAPED,
  type Exit,
  LINE_COMMENT,
  type Lexing,
  NEXT_LINE,
  State,
  refusingNul,
  writerFrom,
} from './lexicon.js';

// POSIX, Shell Command Language 2.2 and 2.7.4, with bash's `$'…'`.

export const SHELL_REFERENCES = /\$(?:[A-Za-z_]\w*|\{[A-Za-z_]\w*(?::?-[\w./:-]*)?\})/g;
const COMMANDS = /\$\(|`/;

const hasSymbol = unicodeTest(String.raw`[^\p{L}\p{M}\p{N}_./:@%+=,!*?^-]`);

/** Whether a value may stand bare behind `NAME=`, for a shell and for the readers of env files. */
export const needsNoQuotes = (value: string): boolean =>
  /^[\w./:@%+=,!*?^-]*$/.test(value) || (/[^\0-\x7f]/.test(value) && !hasSymbol(value));

const inSingle = (value: string): string => value.replaceAll("'", "'\\''");

const SINGLE: Spelling = {
  escape: inSingle,
  asIs: asIsUnder({ special: /'/g, escapes: /'\\''|'"'"'/g }),
  caution: refusingNul,
};

const DOUBLE = withBackslashes(
  {
    special: /["\\$`]/g,
    escapes: /\\["\\$`\n]/g,
    references: SHELL_REFERENCES,
    literal: /\\(?!$)/g,
  },
  { json: '"\\', commands: COMMANDS, caution: refusingNul },
);

const ANSI = withBackslashes(
  { special: /['\\]/g, escapes: /\\['"\\abeEfnrtvxuU0-7]/g },
  { caution: refusingNul },
);

const unquoted = asIsUnder({
  special: /[\s"'\\$`;&|()<>]|(?<=^|:)~|\{[^{}]*(?:,|\.\.)/g,
  escapes: /\\[ "'\\$`;&|()<>#*?~!]/g,
  references: SHELL_REFERENCES,
  literal: /(?!)/g,
});

const ONE_WORD = /^(?:'[^']*'|\([\w./@:+=, -]*\)|~(?:\/[\w./@+-]*)?)$/;

/** A bare value after `NAME=`. */
const ASSIGNED: Spelling = {
  escape: (value) => (needsNoQuotes(value) ? value : `'${inSingle(value)}'`),
  asIs(value, hole) {
    if (ONE_WORD.test(value)) return 'escaped';
    const quoted = /^"(.*)"$/s.exec(value)?.[1];
    if (quoted === undefined) return unquoted(value);
    const inside = DOUBLE.asIs?.(quoted, hole);
    return inside === 'right' ? 'escaped' : inside;
  },
  afterBackslash: /^/,
  commands: COMMANDS,
  caution: refusingNul,
};

const EXPANSION: NoEscape = { as: "it stands in one of the shell's own expansions" };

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

function hereDocument(opener: string, { waiting }: Lexing): 'stay' {
  const word = literally(opener.replace(/^<<-?[ \t]*|["'\\]/g, ''));
  const end = new RegExp(`(?<=\\n)${opener[2] === '-' ? '\\t*' : ''}${word}(?=\\r?\\n|$)`);
  waiting.push(new State({ as: 'it stands in a here-document' }, () => [[end, 'leave']], true));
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

const subshell: State = new State(CODE, () => [[/\)/, 'leave'], ...commands(), [/\(/, subshell]]);

export const SHEBANG = /^#![ \t]*\S*\/(?:env[ \t]+(?:-\S+[ \t]+)*)?(?:ba|da|a|k|z)?sh\b/;

export const shell: Format<'shell'> = {
  name: 'shell',
  extensions: ['sh', 'bash'],
  recognises: (_, text) => SHEBANG.test(text.slice(0, 200)),
  code: 'script',
  isInert: isWord,
  write: writerFrom(new State(CODE, commands, true)),
};
