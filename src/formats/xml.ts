import { unicodeTest } from '../base/text.js';
import { type Draft, type Edit, MARK, type Site } from '../escaping/draft.js';
import type { Format } from '../escaping/format.js';
import { commentsBy, sitesOf } from '../escaping/sites.js';
import { library } from '../parsers/libraries.js';
import { type Span, after } from '../parsers/spans.js';

type Kind = 'text' | 'attribute' | 'cdata' | 'comment';

/** The quoted values of a tag, a declaration or an instruction. Returns where it ends. */
function* splitTag(text: string, from: number): Generator<Span<Kind>, number> {
  const stops = /["'<>]/g;
  stops.lastIndex = from;
  for (let stop; (stop = stops.exec(text));) {
    if (stop[0] === '>') return stop.index + 1;
    if (stop[0] === '<') return stop.index;
    stops.lastIndex = after(text, stop[0], stop.index + 1);
    yield { kind: 'attribute', start: stop.index, end: stops.lastIndex };
  }
  return text.length;
}

function* split(text: string): Generator<Span<Kind>> {
  for (let start = 0, end; start < text.length; start = end) {
    if (text[start] !== '<') {
      end = text.indexOf('<', start);
      yield { kind: 'text', start, end: end === -1 ? (end = text.length) : end };
    } else if (text.startsWith('<!--', start)) {
      yield { kind: 'comment', start, end: (end = after(text, '-->', start + 4)) };
    } else if (text.startsWith('<![CDATA[', start)) {
      end = after(text, ']]>', start + 9);
      yield { kind: 'cdata', start: start + 9, end: Math.max(start + 9, end - 3) };
    } else if (text.startsWith('<?', start)) end = after(text, '?>', start + 2);
    else end = yield* splitTag(text, start + 1);
  }
}

const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const breaksMarkup = unicodeTest(String.raw`[^\p{L}\p{N}_.:-]|--`);
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '"': 'quot', "'": 'apos' };

function entities(text: string, special: RegExp): string {
  return text.replace(special, (char) => `&${ENTITIES[char] ?? `#${char.charCodeAt(0)}`};`);
}

/** Escapes each value, and then any `]]>` that forms across the edge of one. */
function writeSite(draft: Draft, site: Site, kind: Kind): string {
  if (kind === 'attribute') {
    // A parser turns a literal tab or line break in an attribute into a space.
    const special = draft.text[site.start] === '"' ? /[&<"\t\n\r]/g : /[&<'\t\n\r]/g;
    return draft.fill(site, (value) => entities(value, special));
  }
  if (kind === 'text') {
    const cure = (text: string): string => text.replaceAll(']]>', ']]&gt;');
    return cure(draft.fill(site, (value) => cure(entities(value, /[&<\r]/g))));
  }
  // CDATA has no escapes: the section is closed and opened again around what it cannot hold.
  const reopen = (text: string): string =>
    text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll(MARK, ']]>&#13;<![CDATA[');
  return reopen(
    draft.fill(site, (value, hole) => {
      const marked = value.replaceAll('\r', MARK);
      draft.noteForm(hole, reopen(marked));
      return marked;
    }),
  );
}

function write(draft: Draft): string {
  const edits: Edit[] = [];
  for (const { kind, ...site } of sitesOf(draft, split)) {
    if (kind === 'comment' || kind === 'other') {
      for (const hole of site.holes) {
        if (breaksMarkup(hole.text)) draft.refuseHere(hole, 'it stands in XML markup');
      }
      continue;
    }
    for (const hole of site.holes) {
      if (!FORBIDDEN.test(hole.text)) continue;
      draft.refuse(
        hole,
        'has a control character that XML cannot hold. Remove it, or use the base64 filter.',
      );
    }
    edits.push({ start: site.start, end: site.end, text: writeSite(draft, site, kind) });
  }
  return draft.apply(edits);
}

function firstError(text: string): number | undefined {
  const parser = new (library('saxes').SaxesParser)();
  try {
    parser.write(text).close();
    return undefined;
  } catch {
    return parser.position;
  }
}

export const xml: Format<'xml'> = {
  name: 'xml',
  extensions: ['xml', 'xsd', 'xsl', 'xslt', 'svg', 'plist', 'csproj', 'nuspec'],
  comments: commentsBy(split, /<!--/),
  write,
  firstError,
};
