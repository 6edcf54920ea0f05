import { type Escapable, type Meaning, meaningUnder } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { backslashed, unicodeEscape } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, type Escape, type Hole, HoleCursor, holeFor } from '../../escaping/hole.js';
import { asValues, editsVia, replaced } from '../../escaping/layers.js';
import { neighbour } from '../../parsers/spans.js';
import { xml } from './index.js';
import { splitXml } from './split.js';

// Android's string resources: once the XML is read, aapt undoes backslashes and joins white space.

const RESOURCE = /^[@?][+*]?(?:[\w.]+:)?\w+\/[\w.]+$|^@(?:null|empty)$|^\?(?:android:)?attr\/?\w+$/;
const SPECIAL = /['"\\\n\t\r\x85\xa0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/g;
const ESCAPES = /\\(?:['"\\nt@?]|u[\dA-Fa-f]{4})/g;

function contextIn(text: string): Escapable {
  const isFirst = ({ offset }: Hole): boolean => /[>[]/.test(neighbour(text, offset, -1));
  const escape: Escape = (value, hole) => {
    const isEdge = (at: number): boolean => /[\s<>[\]]/.test(text.charAt(hole.offset + at));
    return value
      .replace(SPECIAL, (char) => (char === '\r' ? unicodeEscape(char) : backslashed(char, /[^]/)))
      .replace(/^[@?]/, (mark) => (isFirst(hole) ? `\\${mark}` : mark))
      .replace(/ /g, (space, at: number, all: string) =>
        all[at - 1] === ' ' || (at === 0 && isEdge(-1)) || (at === all.length - 1 && isEdge(1))
          ? unicodeEscape(space)
          : space,
      );
  };
  const unquoted = meaningUnder({ special: /['"\\]|^[@?]/g, escapes: ESCAPES });
  const meaningAsIs = (value: string): Meaning | undefined => {
    if (RESOURCE.test(value)) return 'right';
    return /^"[^"\\]*"$/.test(value) ? 'escaped' : unquoted(value);
  };
  return { escape, meaningAsIs };
}

function write(draft: Draft): Edit[] {
  const { text } = draft;
  const strings = draft.withEscaper(draft.escaper.forDialect('android'));
  const context = contextIn(text);
  const cursor = new HoleCursor(draft.holes);
  /** For each open element, whether it is in a string. */
  const open: boolean[] = [];
  const edits: Edit[][] = [];
  for (const { kind, start, end } of splitXml(text)) {
    const holes = cursor.takeBefore(end);
    const inString = open.at(-1) === true;
    if (kind === 'open') open.push(inString || /^<(?:string|item)$/.test(draft.filled(start, end)));
    else if (kind === 'close' || (kind === 'end' && end - start === 2)) open.pop();
    else if (inString && (kind === 'text' || kind === 'cdata')) {
      // The XML around it is escaped on its own.
      edits.push(
        strings.place(
          holes.map((hole) => holeFor(hole, hole.offset)),
          context,
        ),
      );
    }
  }
  return editsVia(draft, replaced(draft, asValues(draft, edits.flat())), (next) => xml.write(next));
}

function rootOf(text: string): string | undefined {
  for (const { kind, start, end } of splitXml(text))
    if (kind === 'open') return text.slice(start + 1, end);
  return undefined;
}

export const android: Format<'android', 'xml'> = {
  ...xml,
  name: 'android',
  family: xml,
  sureExtensions: [],
  likelyExtensions: [],
  recognises: (_, text) => rootOf(text) === 'resources',
  write,
};
