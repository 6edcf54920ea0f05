import { ALL_OF_JSON, withBackslashes } from '../../escaping/context.js';
import { type Draft, MARK } from '../../escaping/draft.js';
import { backslashed } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, type Site, inside } from '../../escaping/hole.js';
import { checkInnerString } from '../../escaping/inner-strings/unknown-reader.js';
import {
  checked,
  commentsBy,
  sitesOf,
  warnOfDoubleEscape,
  withoutKeptReferences,
} from '../../escaping/sites.js';
import { neighbour } from '../../parsers/spans.js';
import { LINE } from '../comments.js';
import { quoteAt, splitToml } from './locate.js';
import { firstTomlError, isValue, readString } from './read.js';

const escape = (text: string): string => backslashed(text, /["\\\0-\x08\x0a-\x1f\x7f]/g);
const escapeButLines = (text: string): string => backslashed(text, /["\\\0-\x08\x0b-\x1f\x7f]/g);
const IN_BASIC = withBackslashes(
  { special: /["\\\n]/g, escapes: /\\(?:["\\bfnrt]|u[\dA-Fa-f]{4})/g },
  { escape, json: ALL_OF_JSON },
);
const SPECIAL = /["'\\\0-\x1f\x7f]/;

/** The first spelling that reads back right: plain, then escaped as little as will do. */
function writeString(draft: Draft, site: Site): string | undefined {
  const { text } = draft;
  const quote = quoteAt(text, site.start);
  const basic = quote[0] === '"';
  const multiline = quote.length === 3;
  if (basic) draft.review(site.holes, IN_BASIC);
  if (basic && !multiline) warnOfDoubleEscape(draft, site);
  const inner = inside(site, quote.length);
  checkInnerString(draft, inner, basic ? IN_BASIC : undefined);
  // A multi-line string drops a line break at its start, and white space behind a backslash.
  const isRisky = (value: string): boolean =>
    SPECIAL.test(value) || (multiline && !/^\S/.test(value));
  if (!site.holes.some((hole) => isRisky(hole.text))) return;

  // In a one-line basic string, each escape that can apply is needed.
  if (basic && !multiline) {
    const escaped = draft.fill(site, escape);
    return escaped === draft.fill(site) ? undefined : escaped;
  }

  const standIn = '\uf8ff\uf8fe';
  const marked = readString(draft.marked(site).replaceAll(MARK, standIn));
  if (marked === undefined) return draft.fill(site, escape);
  const content = marked.replaceAll(standIn, MARK);
  const expected = draft.fillMarks(content, site.holes);
  const plain = draft.fill(site);
  if (!site.holes.some((hole) => hole.text.includes('\r')) && readString(plain) === expected)
    return;

  const escapeText = (part: string): string => (basic ? part : backslashed(part, /["\\]/g));
  const newQuote = multiline ? '"""' : '"';
  for (const escapeValue of multiline ? [escapeButLines, escape] : [escape]) {
    const source = newQuote + draft.fill(inner, escapeValue, escapeText) + newQuote;
    if (!multiline || readString(source) === expected) return source;
  }
  return `"${draft.fillMarks(content, site.holes, escape, escape)}"`;
}

function fitsBare(draft: Draft, site: Site): boolean {
  const filled = draft.fill(site);
  if (filled !== '') return isValue(filled);
  return neighbour(draft.text, site.start, -1) + neighbour(draft.text, site.end, 1) === '[]';
}

function write(draft: Draft): Edit[] {
  const edits: Edit[] = [];
  const changed: Site[] = [];
  const quoted: Site[] = [];
  for (const site of sitesOf(draft, (text) => splitToml(withoutKeptReferences(text)))) {
    let text: string | undefined;
    if (site.kind === 'string') text = writeString(draft, site);
    else if (site.kind === 'comment' || site.kind === 'other') {
      draft.place(site.holes, LINE);
    } else if (site.kind === 'bare' && site.holes.some(({ askedType }) => askedType === 'string')) {
      text = `"${draft.fill(site, escape, escape)}"`;
    } else if (!(site.kind === 'key' ? /^[\w-]+$/.test(draft.fill(site)) : fitsBare(draft, site))) {
      text = `"${draft.fill(site, escape, escape)}"`;
      quoted.push(site);
    }
    if (text === undefined) continue;
    if (site.kind !== 'string') checkInnerString(draft, site);
    edits.push({ start: site.start, end: site.end, text });
    changed.push(site);
  }
  return checked(draft, { edits, quoted, changed }, firstTomlError, 'TOML');
}

export const toml: Format<'toml'> = {
  name: 'toml',
  sureExtensions: ['toml'],
  comments: commentsBy(splitToml, /#/),
  // Even a word needs quotes, where it stands outside a string.
  isInert: () => false,
  checksDefaults: true,
  write,
  firstError: firstTomlError,
};
