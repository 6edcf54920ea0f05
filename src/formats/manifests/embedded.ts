import { Draft, type DraftWriter, MARK } from '../../escaping/draft.js';
import type { Escaper } from '../../escaping/escaper.js';
import { type Hole, holeFor, isOneValue, type Replacement } from '../../escaping/hole.js';
import { checkInnerString, mayBeMisread } from '../../escaping/inner-strings/unknown-reader.js';
import { asValues } from '../../escaping/layers.js';
import { withoutKeptReferences } from '../../escaping/sites.js';
import { isJson } from '../../parsers/json.js';
import { checkUnescaped } from '../unknown.js';
import { type Content, contentOf } from '../yaml/content.js';
import type { Scalar } from '../yaml/locate.js';
import { checkComposeCommand, isComposeCommand } from './compose-command.js';
import { composeEscaper } from './compose-names.js';
import { isShellScript } from './commands.js';
import { asOneValue, withOwnText } from './embedded-in-set.js';
import type { Manifest } from './manifest.js';

// A string that is a document of its own: a file in a ConfigMap, Argo CD's values, a patch, a script or
// JSON. Its format writes the values first, and YAML then writes what comes of that.

const SCRIPT = 'script.sh';

/** A scalar's content as a draft of its own. */
function innerDraft(
  draft: Draft,
  holes: readonly Hole[],
  content: Content,
  escaper: Escaper,
): Draft {
  const inner = holes.map((hole, index) => holeFor(hole, content.offsets[index] ?? 0));
  const settings = { ...draft.settings, escaper, lineBreak: '\n', knowsEncoding: false };
  return new Draft(content.text, inner, {
    ...settings,
    stems: [],
    recognise: undefined,
    written: undefined,
  });
}

function written(inner: Draft, content: Content, format: DraftWriter): Replacement[] {
  return asValues(inner, format.write(inner)).map(({ by, ...range }) => ({
    ...content.sourceOf(range),
    by: typeof by === 'string' ? by : { ...by, isFromInnerFormat: true },
  }));
}

/** `'{"user": "${USER}"}'`. With no string of its own, `"[${ENV}]"` is more likely a label. */
function isJsonDocument(inner: Draft): boolean {
  const { text, holes } = inner;
  if (!/^\s*[[{]/.test(text) || !text.includes('"')) return false;
  return isJson(
    withoutKeptReferences(
      inner.marked({ start: 0, end: text.length, holes }).replaceAll(MARK, '1'),
    ),
  );
}

/**
 * Compose makes one dollar of two before the shell sees the script. Unless `isExact`, a value whose
 * dollars are all in pairs counts as doubled already.
 */
function writeComposeScript(
  inner: Draft,
  content: Content,
  shell: DraftWriter,
  isExact: boolean,
): Replacement[] {
  const isDoubled = ({ text }: Hole): boolean =>
    text.includes('$$') && !text.replaceAll('$$', '').includes('$');
  const doubled = inner.holes.filter(
    (hole) => hole.escapedFor === 'compose' || (isDoubled(hole) && !isExact),
  );
  const places = new Set(doubled.map(({ at }) => at));
  const halved = inner.holes.map((hole) =>
    places.has(hole.at) ? { ...hole, text: hole.text.replaceAll('$$', () => '$') } : hole,
  );
  return written(new Draft(inner.text, halved, inner.settings), content, shell).map(
    ({ by, ...range }) => {
      if (typeof by === 'string' || !places.has(by.at)) return { ...range, by };
      const text = by.text.replaceAll('$', () => '$$');
      inner.escaper.noteForm(by, text);
      return { ...range, by: { ...by, text, escapedFor: 'compose' } };
    },
  );
}

/** The file name of the language that a scalar's place gives it, if it does. */
function languageOf(draft: Draft, manifest: Manifest, site: Scalar): string | undefined {
  const type = site.path && manifest.fieldAt(site.path)?.type;
  if (type === 'yaml-document') return 'document.yaml';
  return type === 'script' || isShellScript(draft, manifest, site) ? SCRIPT : undefined;
}

/** A block whose key is a file's name. Undefined for any other scalar. */
function writeFile(
  draft: Draft,
  manifest: Manifest,
  site: Scalar,
  content: Content,
): Replacement[] | undefined {
  const { kind, path, holes } = site;
  if (kind !== 'block' || !path || !manifest.isResource) return undefined;
  const inner = innerDraft(
    draft,
    holes,
    content,
    draft.escaper.forDialect('kubernetes', 'embedded'),
  );
  const format = draft.settings.recognise?.(path.key, inner.apply());
  return format && format.name !== 'none' ? written(inner, content, format) : undefined;
}

/** Reports the values in a string whose language envfill cannot write. */
function checkUnknown(draft: Draft, manifest: Manifest, site: Scalar, inner: Draft): void {
  const { escaper } = draft;
  const key = site.kind === 'block' && escaper.target.origin !== 'set' ? site.path?.key : undefined;
  const isFile =
    key !== undefined &&
    draft.settings.recognise &&
    (manifest.isResource ? /\./ : /\.\w+$/).test(key);
  if (isFile) {
    const asFile = inner.withEscaper(escaper.forDialect('kubernetes', 'embedded'));
    checkUnescaped(asFile, manifest.isResource ? 'key' : 'block');
  } else if (isComposeCommand(manifest, site)) {
    checkComposeCommand(inner.withEscaper(composeEscaper(draft)));
  } else checkInnerString(inner, inner.siteAt({ start: 0, end: inner.text.length }));
}

/** The values of a scalar as the document in it has them, if it holds one that envfill knows. */
export function writeEmbedded(draft: Draft, manifest: Manifest, site: Scalar): Replacement[] {
  const { escaper, settings } = draft;
  const language = languageOf(draft, manifest, site);
  const mayHoldDocument =
    language || site.kind === 'block' || /^["']?\s*[[{]/.test(draft.fill(site));
  if (!mayHoldDocument && !site.holes.some(mayBeMisread)) return [];

  const isSet = escaper.target.origin === 'set';
  const source = contentOf(draft, site);
  const own = isSet ? withOwnText(source, site.holes) : undefined;
  const [content, holes] = own ?? [source, site.holes];
  // A reference that is the whole scalar is the document itself.
  if (isOneValue(content.text, holes)) return [];
  const asFile = isSet ? undefined : writeFile(draft, manifest, site, content);
  if (asFile) return asFile;

  const inner = innerDraft(draft, holes, content, escaper.forNested());
  const name = language ?? (isJsonDocument(inner) ? 'document.json' : undefined);
  const format = name && (own || !isSet) ? settings.recognise?.(name, '') : undefined;
  if (!format) {
    checkUnknown(draft, manifest, site, inner);
    return [];
  }
  if (own) return asOneValue(site.holes, own, written(inner, content, format));
  if (name !== SCRIPT || manifest.format !== 'compose') return written(inner, content, format);
  return writeComposeScript(inner, content, format, escaper.target.isNamed);
}
