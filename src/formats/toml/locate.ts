import type { AST } from 'toml-eslint-parser';
import { lineStart } from '../../base/positions.js';
import { withoutKeptReferences } from '../../escaping/sites.js';
import { type Span, after } from '../../parsers/spans.js';
import { parseToml } from './read.js';

// Finds the strings, keys, bare values and comments of a template. A template is not valid TOML
// until it is filled, so the parser reads its outline, in which each word is a number of its own:
//
//   url = x.example.com # why      1 = 2 # 3
//   [servers."x"]                  [4."5"]

export type TomlKind = 'string' | 'key' | 'bare' | 'comment';

// `\"` stays, since it may not end a string, and so does the dot beside a quoted key.
const ESCAPE = String.raw`\\\\|\\(?!")`;
const IN_VALUE = String.raw`(?:[^\s,[\]{}#"'\\]+|${ESCAPE})+`;
const IN_WORD = String.raw`(?:[^\s,[\]{}#"'\\=.]+|${ESCAPE}|(?<!["'] ?)\.(?!["'\s]))+`;
// A date and a time may have one space between them.
const withTime = (word: string): string => String.raw`${word}(?: (?=[\dx])${word})?`;
const WORD = String.raw`(?=\S)(?<==[ \t]*)${withTime(IN_VALUE)}|${withTime(IN_WORD)}`;

interface Outline {
  text: string;
  /** The template's offset for one of the outline. Ask it in ascending order. */
  offsetOf(offset: number): number;
}

function outlineOf(template: string): Outline {
  /** For each word: where it ends in the outline, and how far the template is ahead from there. */
  const ends: number[] = [];
  const shifts: number[] = [];
  const text = template.replace(new RegExp(WORD, 'g'), (word, at: number) => {
    const number = String(ends.length + 1);
    const shift = (shifts.at(-1) ?? 0) + word.length - number.length;
    ends.push(at + word.length - shift);
    shifts.push(shift);
    return number;
  });
  let passed = 0;
  const offsetOf = (offset: number): number => {
    while ((ends[passed] ?? Infinity) <= offset) passed++;
    return offset + (shifts[passed - 1] ?? 0);
  };
  return { text, offsetOf };
}

function spansOf({ tokens, comments }: AST.TOMLProgram): Span<TomlKind>[] {
  const kindOf = (type: string): TomlKind =>
    type === 'Block'
      ? 'comment'
      : type === 'Bare'
        ? 'key'
        : /String/.test(type)
          ? 'string'
          : 'bare';
  return [...tokens, ...comments]
    .filter(({ type }) => type !== 'Punctuator')
    .map(({ type, range: [start, end] }) => ({ kind: kindOf(type), start, end }))
    .sort((first, second) => first.start - second.start);
}

/** A line that is never TOML, such as `{% if tls %}`, still has strings and a comment. */
function spansOfOtherLine(line: string): Span<TomlKind>[] {
  // A line with a comma and no key is a list's.
  const valuesStart = /=|^(?=[^=]*,)/.exec(line)?.index ?? line.length;
  const parts = line.matchAll(/("(?:[^"\\]|\\.)*"|'[^']*')|(#.*)|\d+/g);
  return Array.from(parts, ({ 0: part, 1: string, 2: comment, index }) => ({
    kind: string ? 'string' : comment ? 'comment' : index < valuesStart ? 'key' : 'bare',
    start: index,
    end: index + part.length,
  }));
}

/** The lines at the start of a text that parse, or else its first line. */
function firstPart(text: string): { length: number; spans: Span<TomlKind>[] } {
  for (let length = text.length; length > 0;) {
    const parsed = parseToml(text.slice(0, length));
    if (typeof parsed !== 'number') return { length, spans: spansOf(parsed) };
    // An error at the end is an open list or string, which may have begun anywhere.
    length = lineStart(text, parsed < length ? parsed : length >> 1);
  }
  const length = after(text, '\n', 0);
  return { length, spans: spansOfOtherLine(text.slice(0, length)) };
}

export function* splitToml(template: string): Generator<Span<TomlKind>> {
  const outline = outlineOf(`${withoutKeptReferences(template)}\n`);
  for (let at = 0; at < outline.text.length;) {
    const { length, spans } = firstPart(outline.text.slice(at));
    for (const span of spans) {
      const start = outline.offsetOf(at + span.start);
      const end = outline.offsetOf(at + span.end);
      if (span.kind !== 'key') yield { kind: span.kind, start, end };
      else {
        // Each part of a dotted key takes quotes of its own.
        for (const { 0: part, index } of template.slice(start, end).matchAll(/[^.]+/g)) {
          yield { kind: 'key', start: start + index, end: start + index + part.length };
        }
      }
    }
    at += length;
  }
}
