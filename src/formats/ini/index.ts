import { withBackslashes } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { hasLineBreak } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import type { Edit, Hole } from '../../escaping/hole.js';
import { checkInnerString } from '../../escaping/inner-strings/unknown-reader.js';
import { editsVia } from '../../escaping/layers.js';
import { commentsBy, sitesOf } from '../../escaping/sites.js';
import { type Span, linesOf } from '../../parsers/spans.js';
import { refuseLineBreaks } from '../lines.js';
import { withPercentSigns } from './percent-signs.js';

// Readers of ini files agree on little. Inside double quotes most undo `\"` and `\\`, and some take
// the quotes themselves as part of the value, so quotes are never added.

type Kind = 'comment' | 'double' | 'single' | 'name' | 'bare';

function* split(text: string): Generator<Span<Kind>> {
  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end);
    if (/^\s*[;#]/.test(line)) {
      yield { kind: 'comment', start, end };
      continue;
    }
    let from =
      start + (/^[^"=]*=/.exec(line)?.[0].length ?? (/^\s*\[/.test(line) ? line.length : 0));
    yield { kind: 'name', start, end: from };
    const rest = text.slice(from, end);
    const offset = from;
    const quotes = /^\s*'[^'"]*'\s*(?:[;#]|$)/.test(rest) ? /'[^']*'/g : /"[^"]*"/g;
    for (const { 0: quoted, index } of rest.matchAll(quotes)) {
      yield { kind: 'bare', start: from, end: offset + index };
      from = offset + index + quoted.length;
      yield { kind: quoted[0] === '"' ? 'double' : 'single', start: offset + index, end: from };
    }
    yield { kind: 'bare', start: from, end };
  }
}

const IN_DOUBLE = withBackslashes({ special: /["\\]/g, escapes: /\\["\\]/g }, { json: '"\\' });

/** The `ini` package ends a line at these too. */
const OTHER_BREAK = /[\u2028\u2029]/;

/** What readers disagree on, in each part of a line. */
const DOUBTFUL = {
  double: /[\\\0-\x1f]|\$\{/,
  single: /['"\0]|\\\\/,
  bare: /[;#"'\0]|^\s|\s$|\\(?:\\|$)|\$\{/,
  name: /[;#"'=[\]\0]|^\s|\s$/,
};

function warnOfReaders(draft: Draft, hole: Hole, kind: Kind | 'other'): void {
  if (kind === 'comment' || kind === 'other') return;
  if (DOUBTFUL[kind].test(hole.text) || OTHER_BREAK.test(hole.text)) {
    draft.escaper.warn('reader-dependent', hole, { fact: `ini-${kind}` });
  }
}

function writeQuoted(draft: Draft, holes: Hole[]): Edit[] {
  const escapes = holes.some(({ text }) => text.includes('"'));
  for (const hole of holes) {
    if (escapes && hasLineBreak(hole.text)) {
      draft.escaper.refuse('line-break', hole, {});
    } else if (!escapes || /[\0-\x1f\u2028\u2029]|\$\{/.test(hole.text))
      warnOfReaders(draft, hole, 'double');
  }
  // Not every reader undoes these escapes, so they are enforced only under `escape: ini`.
  const context = { ...IN_DOUBLE, afterBackslash: undefined };
  return escapes ? draft.withEscaper(draft.escaper.forDialect('ini')).place(holes, context) : [];
}

/** What follows each key, without the quotes around all of it, and without a comment. */
function* values(text: string): Generator<Span<'value'>> {
  const VALUE =
    /^(?![ \t]*[;#[])((?:[^"=\r\n]*=)?[ \t]*)(?:(["'])([^"'\r\n]*)\2(?=[ \t]*(?:[;#]|$))|(.*?)(?=[ \t][;#]|$))/gm;
  for (const { 1: key = '', 2: quote = '', 3: quoted, 4: bare = '', index } of text.matchAll(
    VALUE,
  )) {
    const start = index + key.length + quote.length;
    yield { kind: 'value', start, end: start + (quoted ?? bare.trimEnd()).length };
  }
}

function writeValues(draft: Draft): Edit[] {
  for (const site of sitesOf(draft, values))
    if (site.kind === 'value') checkInnerString(draft, site);
  return [...sitesOf(draft, split)].flatMap(({ kind, holes }) => {
    if (kind === 'double') return writeQuoted(draft, holes);
    if (refuseLineBreaks(draft, holes)) return [];
    for (const hole of holes) warnOfReaders(draft, hole, kind);
    return [];
  });
}

export const ini: Format<'ini'> = {
  name: 'ini',
  sureExtensions: ['ini'],
  likelyExtensions: ['npmrc'],
  comments: commentsBy(split, /[;#]/),
  write: (draft) => editsVia(draft, withPercentSigns(draft), writeValues),
};
