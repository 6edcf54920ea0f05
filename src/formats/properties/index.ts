import { isEscaped, lineEnd } from '../../base/positions.js';
import { withBackslashes } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { backslashed } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import type { Edit, Escape } from '../../escaping/hole.js';
import { checkInnerString } from '../../escaping/inner-strings/unknown-reader.js';
import { commentsBy, sitesOf } from '../../escaping/sites.js';
import { type Span, atLineEdge, skip } from '../../parsers/spans.js';
import { LINE } from '../comments.js';

type Kind = 'key' | 'value' | 'comment';

const BLANK = /[ \t\f\r\n]+/y;
const SEPARATOR = /[ \t\f]*[=:]?[ \t\f]*/y;

/** A backslash at the end of a line joins the next one to it. */
function entryEnd(text: string, start: number): number {
  let end = lineEnd(text, start);
  while (end < text.length && isEscaped(text, end)) {
    end = lineEnd(text, end + (text.startsWith('\r\n', end) ? 2 : 1));
  }
  return end;
}

export function* split(text: string): Generator<Span<Kind>> {
  for (let start = 0, end; (start = skip(text, BLANK, start)) < text.length; start = end) {
    if (text[start] === '#' || text[start] === '!') {
      yield { kind: 'comment', start, end: (end = lineEnd(text, start)) };
      continue;
    }
    end = entryEnd(text, start);
    let keyEnd = start;
    while (keyEnd < end && !' \t\f=:'.includes(text.charAt(keyEnd))) {
      keyEnd += text[keyEnd] === '\\' ? 2 : 1;
    }
    keyEnd = Math.min(keyEnd, end);
    yield { kind: 'key', start, end: keyEnd };
    yield { kind: 'value', start: skip(text, SEPARATOR, keyEnd), end };
  }
}

const ESCAPES = /\\(?:[\\nrtf:=#! ]|u[\dA-Fa-f]{4})/g;
const OUTSIDE_ASCII = /[^\0-\x7f]/;
export const inKey = (text: string): string => text.replace(/[ \t\f=:]/g, '\\$&');

function write(draft: Draft): Edit[] {
  const { text } = draft;
  // Java reads a stream as Latin-1, so only a file that shows its encoding may have other bytes.
  const isAscii = !draft.settings.knowsEncoding && !OUTSIDE_ASCII.test(text);
  const special = isAscii ? /[\\\r\n\x80-\uffff]/g : /[\\\r\n]/g;
  const escapeLines = (value: string): string => backslashed(value, special);
  const context = withBackslashes(
    { special: /[\\\r\n]/g, escapes: ESCAPES },
    { escape: escapeLines },
  );
  const edits: Edit[] = [];
  for (const site of sitesOf(draft, split)) {
    const { kind, start, end, holes } = site;
    if (kind !== 'key' && kind !== 'value') {
      draft.place(holes, LINE);
      continue;
    }
    draft.review(holes, context);
    checkInnerString(draft, site, context);
    // A reader drops white space at the start of a value, and of a continued line.
    const escape: Escape = (value, { offset }) => {
      if (kind === 'key') return inKey(escapeLines(value));
      const first = offset === start || atLineEdge(text, offset, -1);
      return first ? escapeLines(value).replace(/^[ \t\f]/, '\\$&') : escapeLines(value);
    };
    const separated = /[=:]\s*$/.test(text.slice(Math.max(0, start - 80), start));
    const misread = kind === 'key' ? /^[#!]/ : separated ? /^[ \t\f]/ : /^[ \t\f=:]/;
    edits.push({ start, end, text: draft.fill(site, escape).replace(misread, '\\$&') });
  }
  return edits;
}

/** A malformed `\u` is the one thing that Java's reader refuses. */
function firstError(text: string): number | undefined {
  for (const { index } of text.matchAll(/\\u(?![\da-fA-F]{4})/g)) {
    if (!isEscaped(text, index)) return index;
  }
  return undefined;
}

export const properties: Format<'properties'> = {
  name: 'properties',
  sureExtensions: ['properties'],
  comments: commentsBy(split, /[#!]/),
  checksDefaults: true,
  write,
  firstError,
};
