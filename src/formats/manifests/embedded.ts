import { Draft, type DraftWriter, MARK } from '../../escaping/draft.js';
import type { Escaper } from '../../escaping/escaper.js';
import { type Hole, holeFor, isOneValue, type Replacement } from '../../escaping/hole.js';
import { asValues } from '../../escaping/layers.js';
import { withoutKeptReferences } from '../../escaping/sites.js';
import { isJson } from '../../parsers/json.js';
import { checkUnescaped } from '../unknown.js';
import { type Content, contentOf } from '../yaml/content.js';
import type { Scalar } from '../yaml/locate.js';
import { isShellScript } from './commands.js';
import { asOneValue, withOwnText } from './embedded-in-set.js';
import type { Manifest } from './manifest.js';

// A string that is a document of its own: a file in a ConfigMap, Argo CD's values, the script after
// `sh -c`, or JSON. Its format writes the values first, and YAML then writes what comes of that.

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

function written(inner: Draft, content: Content, format: DraftWriter | undefined): Replacement[] {
  return asValues(inner, format?.write(inner) ?? []).map(({ by, ...range }) => ({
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
  shell: DraftWriter | undefined,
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

/** The same for a line of `set`, whatever the style of the old value. */
function writeEmbeddedInSet(draft: Draft, manifest: Manifest, site: Scalar): Replacement[] {
  const { escaper, settings } = draft;
  const { path, holes } = site;
  if (!path || holes.length === 1 || !holes.some(({ reference }) => !reference)) return [];
  const own = withOwnText(contentOf(draft, site), holes);
  const [content, values] = own;
  if (values.length === 0) return [];
  const inner = innerDraft(draft, values, content, escaper.forNested());
  const isYaml = path.key === 'values' && manifest.fieldAt(path)?.type === 'yaml-document';
  const isScript = isShellScript(draft, manifest, site);
  if (!isYaml && !isScript && !isJsonDocument(inner)) return [];
  const name = isYaml ? 'values.yaml' : isScript ? 'script.sh' : 'document.json';
  return asOneValue(holes, own, written(inner, content, settings.recognise?.(name, '')));
}

/** The values of a scalar as the document in it has them, if it holds one. */
export function writeEmbedded(draft: Draft, manifest: Manifest, site: Scalar): Replacement[] {
  const { escaper, settings, text } = draft;
  const { recognise } = settings;
  const { path, kind, holes } = site;
  if (!recognise || !path) return [];
  if (escaper.target.origin === 'set') return writeEmbeddedInSet(draft, manifest, site);
  const isScript = isShellScript(draft, manifest, site);
  const isYaml = path.key === 'values' && manifest.fieldAt(path)?.type === 'yaml-document';
  const mayBeJson =
    kind !== 'plain' &&
    /^\s*[[{]/.test(text.slice(site.start + 1 - Number(kind === 'block'), site.end));
  if (kind !== 'block' && !isScript && !isYaml && !mayBeJson) return [];
  const content = contentOf(draft, site);
  // A reference that is the whole scalar is the document itself.
  if (isOneValue(content.text, holes)) return [];

  const asFile = innerDraft(draft, holes, content, escaper.forDialect('kubernetes', 'embedded'));
  const file =
    kind === 'block' && manifest.isResource ? recognise(path.key, asFile.apply()) : undefined;
  if (file && file.name !== 'none') return written(asFile, content, file);
  const nested = innerDraft(draft, holes, content, escaper.forNested());
  if (isYaml) return written(nested, content, recognise('values.yaml', ''));
  if (isScript) {
    const shell = recognise('script.sh', '');
    if (manifest.format !== 'compose') return written(nested, content, shell);
    return writeComposeScript(nested, content, shell, escaper.target.isNamed);
  }
  if (isJsonDocument(nested)) return written(nested, content, recognise('document.json', ''));
  if (file) file.write(asFile);
  else if (kind === 'block' && /\.\w+$/.test(path.key)) checkUnescaped(asFile, 'block');
  return [];
}
