import { lineEnd } from '../../base/positions.js';
import { ALL_OF_JSON, withBackslashes } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { backslashed } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, type Site, inside } from '../../escaping/hole.js';
import { checkInnerString } from '../../escaping/inner-strings/unknown-reader.js';
import { checked, commentsBy, sitesOf, warnOfDoubleEscape } from '../../escaping/sites.js';
import { isJson } from '../../parsers/json.js';
import { library } from '../../parsers/libraries.js';
import { type Span, after, neighbour, skip, unescapedIndex } from '../../parsers/spans.js';
import { BLOCK, LINE } from '../comments.js';

type Kind = 'string' | 'bare' | 'comment';

const PUNCTUATION = /[\s,:[\]{}]+/y;
const BARE = /.[^\s,:[\]{}"/]*/y;

function* split(text: string): Generator<Span<Kind>> {
  for (let start = 0, end; (start = skip(text, PUNCTUATION, start)) < text.length; start = end) {
    let kind: Kind = 'comment';
    if (text[start] === '"') {
      kind = 'string';
      end = unescapedIndex(text, '"', start + 1) + 1 || text.length;
    } else if (text.startsWith('//', start)) end = lineEnd(text, start);
    else if (text.startsWith('/*', start)) end = after(text, '*/', start + 2);
    else {
      kind = 'bare';
      end = skip(text, BARE, start);
      while (text[end] === '/' && !/[/*]/.test(text.charAt(end + 1))) end = skip(text, BARE, end);
    }
    yield { kind, start, end };
  }
}

const escape = (text: string): string => backslashed(text, /["\\\0-\x1f]/g);

const IN_STRING = withBackslashes(
  { special: /["\\\0-\x1f]/g, escapes: /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g },
  { json: ALL_OF_JSON },
);

function firstError(text: string): number | undefined {
  if (isJson(text)) return undefined;
  let first: number | undefined;
  const onError = (_: unknown, offset: number): void => void (first ??= offset);
  const { visit } = library('jsonc-parser');
  try {
    visit(text, { onError }, { allowTrailingComma: true });
  } catch {
    // The parser is recursive, and gives up on brackets that are thousands deep.
    return first ?? 0;
  }
  return first;
}

function fitsBare(draft: Draft, site: Site): boolean {
  if (site.holes.some(({ askedType }) => askedType === 'string')) return false;
  const filled = draft.fill(site);
  const next = neighbour(draft.text, site.end, 1);
  if (next === ':') return filled.startsWith('"') && isJson(filled);
  if (filled !== '') return isJson(filled);
  return next === ']' && neighbour(draft.text, site.start, -1) === '[';
}

function write(draft: Draft): Edit[] {
  const edits: Edit[] = [];
  const quoted: Site[] = [];
  const changed: Site[] = [];
  for (const site of sitesOf(draft, split)) {
    const { start, end, holes } = site;
    if (site.kind === 'string') {
      draft.review(holes, IN_STRING);
      warnOfDoubleEscape(draft, site);
      checkInnerString(draft, inside(site), IN_STRING);
      const text = draft.fill(site, escape);
      if (text === draft.fill(site)) continue;
      edits.push({ start, end, text });
      changed.push({ start, end, holes: holes.filter((hole) => escape(hole.text) !== hole.text) });
    } else if (site.kind === 'bare') {
      if (fitsBare(draft, site)) continue;
      checkInnerString(draft, site);
      edits.push({ start, end, text: `"${draft.fill(site, escape, escape)}"` });
      quoted.push(site);
      changed.push(site);
    } else draft.place(holes, draft.text[start + 1] === '*' ? BLOCK : LINE);
  }
  return checked(draft, { edits, quoted, changed }, firstError, 'JSON');
}

/** JSON alone. ../manifests/json.ts adds Kubernetes' field types to it. */
export const plainJson: Format<'json'> = {
  name: 'json',
  sureExtensions: ['json', 'jsonc'],
  likelyExtensions: ['webmanifest'],
  comments: commentsBy(split, /\/[/*]/),
  // Even a word needs quotes, where it stands outside a string.
  isInert: () => false,
  checksDefaults: true,
  write,
  firstError,
};
