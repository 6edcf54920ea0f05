import { type Escapable, type Unescapable, isSafeIn, meaningUnder } from '../escaping/context.js';
import { backslashed, unicodeEscape } from '../escaping/escapes.js';
import type { Format } from '../escaping/format.js';
import { type Escape, HOLE, type Hole } from '../escaping/hole.js';
import { isJson } from '../parsers/json.js';
import { atLineEdge } from '../parsers/spans.js';
import {
  BLOCK_COMMENT,
  ESCAPED,
  EXPRESSION,
  type Exit,
  LINE_COMMENT,
  type Lexing,
  State,
  writerFrom,
} from './language-lexer.js';

// HCL's native syntax, "Template Expressions": `${` and `%{` start one, and are escaped by doubling.

const REFERENCES = /(?<!\$)\$\{[A-Za-z_][\w.-]*(?:\[\d+\][\w.-]*)*\}/g;

/** `alone` spells one character so that it cannot join its neighbours. */
function withoutTemplates(
  value: string,
  { offset }: Hole,
  text: string,
  alone: (char: string) => string,
): string {
  const joinsNext = /[{$%x]/.test(text.charAt(offset + 1));
  const joinsLast = /[$%]/.test(text.charAt(offset - 1));
  return value.replace(/[$%]+\{?|^\{/g, (run, at: number) => {
    const mayJoin = (at === 0 && joinsLast) || (at + run.length === value.length && joinsNext);
    if (!run.endsWith('{') || run === '{') return mayJoin ? run.replace(/./g, alone) : run;
    if (run.length === 2 && !(at === 0 && joinsLast)) return run.charAt(0) + run;
    return run.slice(0, -1).replace(/./g, alone) + '{';
  });
}

function stringIn(text: string, braces: State): State {
  const context: Escapable = {
    escape: (value, hole) =>
      withoutTemplates(backslashed(value, /["\\\0-\x08\x0a-\x1f]/g), hole, text, unicodeEscape),
    meaningAsIs: meaningUnder({
      special: /["\\\r\n]|[$%]\{/g,
      escapes: /\\(?:["\\nrt]|u[\dA-Fa-f]{4})|\$\$\{|%%\{/g,
      references: REFERENCES,
    }),
    json: '"\\nrtu',
    afterBackslash: /^/,
  };
  return new State(context, () => [
    ESCAPED,
    [/"/, 'leave'],
    [/\n/, 'invalid'],
    ...templates(braces),
  ]);
}

/** A line of one word, which may end a here-document. */
const WORD_LINE = /(?<=\n)[ \t]*[\w-]+[ \t]*(?=\r?\n|$)/g;

const meaningInBody = meaningUnder({
  special: /[$%]\{/g,
  escapes: /\$\$\{|%%\{/g,
  references: REFERENCES,
});

function bodyAt(text: string, start: number, isEnd: (line: string) => boolean): string {
  WORD_LINE.lastIndex = start;
  let line: RegExpExecArray | null;
  do line = WORD_LINE.exec(text);
  while (line && !isEnd(line[0]));
  return text.slice(start, line?.index);
}

/** The white space that `<<-` takes from each line. */
function marginOf(body: string): string {
  let least: string | undefined;
  for (const [margin] of body.matchAll(/^[ \t]*(?=\S)/gm)) {
    if (least === undefined || margin.length < least.length) least = margin;
  }
  return least ?? '';
}

function hereDocument(opener: string, { text, at }: Lexing, braces: State): State {
  const word = opener.replace(/^<<-?|\s+$/g, '');
  const isEnd = (line: string): boolean => line.trim() === word;
  const isFlush = opener[2] === '-';
  const margin = isFlush ? marginOf(bodyAt(text, at, isEnd)) : '';
  const alone = (char: string): string => `\${${JSON.stringify(char)}}`;
  const escape: Escape = (value, hole) => {
    const lines = withoutTemplates(value, hole, text, alone)
      .replace(/\r(?!\n)/g, alone)
      .split('\n');
    const startsLine = atLineEdge(text, hole.offset, -1) || text[hole.offset - 1] === HOLE;
    const endsLine = /[\r\n]/.test(text.charAt(hole.offset + 1));
    const spelt = lines.map((line, index) => {
      const isWhole = index < lines.length - 1 || endsLine;
      const isBlank = line.trim() === '';
      // An empty expression keeps a line from ending the document, and its margin from growing.
      const guarded = isEnd(line) || (isFlush && index === 0 && !/^\S/.test(line));
      const guard = guarded && (index > 0 || startsLine) ? alone('') : '';
      return (index === 0 || (isBlank && isWhole) ? '' : margin) + guard + line;
    });
    return spelt.join('\n');
  };
  const meaningAsIs: Escapable['meaningAsIs'] = (value) =>
    value.split(/[\r\n]/).some(isEnd) ? undefined : meaningInBody(value);
  return new State({ escape, meaningAsIs }, () => [
    [WORD_LINE, (line) => (isEnd(line) ? 'leave' : 'stay')],
    ...templates(braces),
  ]);
}

const templates = (inside: State): Exit[] => [
  [/\$\$\{|%%\{/, 'stay'],
  [/[$%]\{/, inside],
];

/** A JSON list or object is HCL too, unless a string in it has a template or one of JSON's own escapes. */
const isJsonCollection = (value: string): boolean =>
  /^\s*[[{]/.test(value) && !/[$%]\{|\\[/bf]/.test(value.replaceAll('\\\\', '')) && isJson(value);

/** Escapes look at a value's neighbours, so the states are made for one text. */
function bodyOf(text: string): State {
  const code = (): Exit[] => [
    [/"/, string],
    [/#|\/\//, LINE_COMMENT],
    [/\/\*/, BLOCK_COMMENT],
    [/<<-?[A-Za-z_][\w-]*\r?\n/, (opener, lexing) => hereDocument(opener, lexing, braces)],
  ];
  const outsideStrings: Unescapable = {
    ...EXPRESSION,
    isSafe: (value, hole) => isJsonCollection(value) || isSafeIn(EXPRESSION, hole, text),
  };
  const braces: State = new State(outsideStrings, () => [
    [/\}/, 'leave'],
    [/\{/, braces],
    ...code(),
  ]);
  const string = stringIn(text, braces);
  return new State(outsideStrings, code, true);
}

export const hcl: Format<'hcl'> = {
  name: 'hcl',
  likelyExtensions: ['tf', 'tfvars', 'hcl'],
  code: 'program',
  write: (draft) => writerFrom(bodyOf(draft.text))(draft),
};
