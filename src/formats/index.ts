import * as list from './list.js';
import type { FileName, Format, Target } from '../escaping/format.js';
import type { FamilyName, FormatName } from './names.js';
import { unknown } from './unknown.js';

const FORMATS: readonly Format[] = Object.values(list).sort((first, second) =>
  first.name < second.name ? -1 : 1,
);

export const FORMAT_NAMES = FORMATS.map(({ name }) => name as FormatName);

const TEMPLATE_SUFFIXES =
  /(?:[._-](?:tmpl|tpl|template|templ|gotmpl|j2|jinja2?|envsubst|subst|example|sample|dist|in))+$/;

/** `.env.js` and the like are programs that hold settings. */
const CODE = /\.(?:[cm]?[jt]s|py|rb|php|sh|ps1|md)$/;

const byExtension = (field: 'knownAs' | 'extensions'): Map<string, Format> =>
  new Map(FORMATS.flatMap((format) => format[field]?.map((end) => [end, format] as const) ?? []));

const KNOWN = byExtension('knownAs');
const GUESSED = byExtension('extensions');
const DIALECTS = FORMATS.filter((format) => format.family !== undefined);

function fileName(path: string): FileName {
  const name = path
    .slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
    .toLowerCase();
  const stem = name.replace(TEMPLATE_SUFFIXES, '');
  // In `env.example`, the stem is the extension.
  const dot = stem.lastIndexOf('.');
  const isExtension = dot !== -1 || (stem !== name && KNOWN.has(stem));
  return { name, stem, extension: isExtension ? stem.slice(dot + 1) : '' };
}

function knownByName({ name, stem, extension }: FileName): Format | undefined {
  const isEnv = name.startsWith('.env.') && !CODE.test(stem);
  return KNOWN.get(extension) ?? (isEnv ? list.env : undefined);
}

function firstOf<Item>(
  items: Item[],
  find: (item: Item) => Format | undefined,
): Format | undefined {
  for (const item of items) {
    const format = find(item);
    if (format) return format;
  }
  return undefined;
}

/** What 1.0 knew goes first. Then what a file says of itself, then its extension. */
function recognise(
  paths: readonly string[],
  text: string,
): { seems: Format | undefined; isKnown: boolean } {
  const files = (paths.length > 0 ? paths : ['']).map(fileName);
  const claims = (format: Format): boolean => files.some((file) => format.recognises?.(file, text));
  const known = firstOf(files, knownByName);
  const base =
    known ??
    FORMATS.find((format) => !format.family && claims(format)) ??
    firstOf(files, ({ extension }) => GUESSED.get(extension));
  const dialect = DIALECTS.find((format) => format.family === base && claims(format));
  return { seems: dialect ?? base, isKnown: known !== undefined };
}

const recogniseEmbedded = (name: string, text: string): Format | undefined =>
  recognise([name], text).seems ?? (name.includes('.') ? unknown : undefined);

/** The format that `escape` names or, for `auto`, that which a file's paths and its text show. */
export function chooseFormat(
  escape: FormatName | 'auto' | 'none',
  paths: readonly string[],
  text = '',
): Target {
  const { seems, isKnown } = recognise(paths, text);
  const named = escape === 'auto' ? undefined : FORMATS.find(({ name }) => name === escape);
  const format = escape === 'auto' ? (seems ?? unknown) : named;
  const trust = escape !== 'auto' ? 'named' : isKnown ? 'known' : 'guessed';
  return {
    format,
    name: format?.name ?? 'none',
    trust,
    released: trust !== 'guessed' && (format?.family ?? format)?.knownAs !== undefined,
    seems: named && named.name !== seems?.family?.name ? named : seems,
    recognise: recogniseEmbedded,
  };
}

/** What the report calls a target's format. */
export function familyOf({ format }: Target): FamilyName | 'none' {
  return (format?.family?.name ?? format?.name ?? 'none') as FamilyName;
}
