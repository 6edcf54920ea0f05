import type { Draft } from '../../escaping/draft.js';
import { backslashed, unicodeEscape } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, type Escape, type Hole, HoleCursor, holeFor } from '../../escaping/hole.js';
import { asValues, writeOver } from '../../escaping/layers.js';
import { type AsIs, type Spelling, asIsUnder } from '../../escaping/spelling.js';
import { neighbour } from '../../parsers/spans.js';
import { xml } from './index.js';
import { splitXml } from './split.js';

// Android's string resources: once the XML is read, aapt undoes backslashes and joins white space.

const RESOURCE = /^[@?][+*]?(?:[\w.]+:)?\w+\/[\w.]+$|^@(?:null|empty)$|^\?(?:android:)?attr\/?\w+$/;
const SPECIAL = /['"\\\n\t]/g;
const ESCAPES = /\\(?:['"\\nt@?]|u[\dA-Fa-f]{4})/g;

function spellingIn(text: string): Spelling {
  const isFirst = ({ offset }: Hole): boolean => /[>[]/.test(neighbour(text, offset, -1));
  const escape: Escape = (value, hole) => {
    const isEdge = (at: number): boolean => /[\s<>[\]]/.test(text.charAt(hole.offset + at));
    return backslashed(value, SPECIAL)
      .replace(/^[@?]/, (mark) => (isFirst(hole) ? `\\${mark}` : mark))
      .replace(/ /g, (space, at: number, all: string) =>
        all[at - 1] === ' ' || (at === 0 && isEdge(-1)) || (at === all.length - 1 && isEdge(1))
          ? unicodeEscape(space)
          : space,
      );
  };
  const unquoted = asIsUnder({ special: /['"\\]|^[@?]/g, escapes: ESCAPES });
  const asIs = (value: string): AsIs | undefined => {
    if (RESOURCE.test(value)) return 'right';
    return /^"[^"\\]*"$/.test(value) ? 'escaped' : unquoted(value);
  };
  return { escape, asIs };
}

function write(draft: Draft): Edit[] {
  const { text } = draft;
  const strings = draft.before(draft.judge.layer('android'));
  const spelling = spellingIn(text);
  const cursor = new HoleCursor(draft.holes);
  /** For each open element, whether it is in a string. */
  const open: boolean[] = [];
  const edits: Edit[][] = [];
  for (const { kind, start, end } of splitXml(text)) {
    const holes = cursor.takeBefore(end);
    const inString = open.at(-1) === true;
    if (kind === 'open') open.push(inString || /^<(?:string|item)$/.test(text.slice(start, end)));
    else if (kind === 'close' || (kind === 'end' && end - start === 2)) open.pop();
    else if (inString && (kind === 'text' || kind === 'cdata')) {
      // The XML around it is judged afresh.
      edits.push(
        strings.place(
          holes.map((hole) => holeFor(hole, hole.offset)),
          spelling,
        ),
      );
    }
  }
  return writeOver(draft, asValues(draft, edits.flat()), (next) => xml.write(next));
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
  knownAs: [],
  extensions: [],
  recognises: (_, text) => rootOf(text) === 'resources',
  write,
};
