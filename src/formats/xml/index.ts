import { unicodeTest } from '../../base/text.js';
import { type Escapable, meaningUnder } from '../../escaping/context.js';
import { type Draft, MARK } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, type Site, inside } from '../../escaping/hole.js';
import { checkInnerString } from '../../escaping/inner-strings/unknown-reader.js';
import { commentsBy, sitesOf } from '../../escaping/sites.js';
import { comment } from '../comments.js';
import { asEntities, markupIn } from '../markup.js';
import { type XmlKind, firstXmlError, splitXml } from './split.js';

const FORBIDDEN = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const breaksMarkup = unicodeTest(String.raw`[^\p{L}\p{N}_.:-]|--`);
const XML_ENTITY = /&(?:amp|lt|gt|quot|apos|#\d{1,7}|#x[\dA-Fa-f]{1,6});/g;
const cure = (text: string): string => text.replaceAll(']]>', ']]&gt;');

const withEntities = (special: RegExp): Escapable => ({
  escape: (value) => asEntities(value, special),
  meaningAsIs: meaningUnder({ special, escapes: XML_ENTITY }),
});

// A parser turns a literal tab or line break in an attribute into a space.
const IN_DOUBLE = withEntities(/[&<"\t\n\r]/g);
const IN_SINGLE = withEntities(/[&<'\t\n\r]/g);

const IN_TEXT: Escapable = {
  escape: (value) => cure(asEntities(value, /[&<\r]/g)),
  meaningAsIs(value) {
    const rest = value.replace(XML_ENTITY, '_');
    if (rest.includes('&') || rest.includes(']]>')) return undefined;
    if (rest.includes('<')) return markupIn(value);
    return rest === value ? undefined : 'escaped';
  },
};

/** Escapes each value, and then any `]]>` that forms across the edge of one. */
function writeSite(draft: Draft, site: Site, kind: XmlKind): string {
  if (kind !== 'cdata') {
    const context =
      kind === 'text' ? IN_TEXT : draft.text[site.start] === '"' ? IN_DOUBLE : IN_SINGLE;
    draft.review(site.holes, context);
    checkInnerString(draft, kind === 'text' ? site : inside(site), context);
    const text = draft.fill(site, context.escape);
    return kind === 'text' ? cure(text) : text;
  }
  checkInnerString(draft, site);
  // CDATA has no escapes: the section is closed and opened again around what it cannot hold.
  const reopen = (text: string): string =>
    text.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll(MARK, ']]>&#13;<![CDATA[');
  return reopen(
    draft.fill(site, (value, hole) => {
      const marked = value.replaceAll('\r', MARK);
      draft.escaper.noteForm(hole, reopen(marked));
      return marked;
    }),
  );
}

function write(draft: Draft): Edit[] {
  const edits: Edit[] = [];
  for (const { kind, ...site } of sitesOf(draft, splitXml)) {
    if (kind === 'comment') {
      draft.place(site.holes, comment(/--|-$/));
      continue;
    }
    if (kind !== 'text' && kind !== 'attribute' && kind !== 'cdata') {
      draft.place(site.holes, { reason: 'xml-markup', isSafe: (value) => !breaksMarkup(value) });
      continue;
    }
    for (const hole of site.holes) {
      if (FORBIDDEN.test(hole.text))
        draft.escaper.refuse('control-character', hole, { what: 'xml' });
    }
    edits.push({ start: site.start, end: site.end, text: writeSite(draft, site, kind) });
  }
  return edits;
}

export const xml: Format<'xml'> = {
  name: 'xml',
  sureExtensions: ['xml', 'xsd', 'xsl', 'xslt', 'svg', 'plist', 'csproj', 'nuspec'],
  likelyExtensions: [
    'resx',
    'props',
    'targets',
    'vbproj',
    'fsproj',
    'pubxml',
    'xaml',
    'entitlements',
  ],
  // A PHP page may start with the declaration that it prints.
  recognises: ({ extension }, text) =>
    extension === 'config' ? /^\s*</.test(text) : text.startsWith('<?xml') && extension !== 'php',
  comments: commentsBy(splitXml, /<!--/),
  checksDefaults: true,
  write,
  firstError: firstXmlError,
};
