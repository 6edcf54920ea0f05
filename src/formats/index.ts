import type { FileName, Format, FormatChoice } from '../escaping/format.js';
import { POLICIES } from '../escaping/policy.js';
import * as list from './list.js';
import type { FamilyName, FormatName } from './names.js';
import { unknown } from './unknown.js';

const FORMATS: Format<FormatName, FamilyName>[] = Object.values(list).sort((first, second) =>
  first.name < second.name ? -1 : 1,
);

export const FORMAT_NAMES = FORMATS.map(({ name }) => name);

const withSureExtension = (extension: string): Format | undefined =>
  FORMATS.find(({ sureExtensions }) => sureExtensions?.includes(extension));

const TEMPLATE_SUFFIXES =
  /(?:[._-](?:tmpl|tpl|template|templ|gotmpl|j2|jinja2?|envsubst|subst|example|sample|dist|in))+$/;

/** `.env.js` and the like are programs that hold settings. */
const CODE = /\.(?:[cm]?[jt]s|py|rb|php|sh|ps1|md)$/;

function fileName(path: string): FileName {
  const name = path
    .slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
    .toLowerCase();
  const stem = name.replace(TEMPLATE_SUFFIXES, '');
  // In `env.example`, the stem is the extension.
  const dot = stem.lastIndexOf('.');
  const isExtension = dot !== -1 || (stem !== name && withSureExtension(stem) !== undefined);
  return { name, stem, extension: isExtension ? stem.slice(dot + 1) : '' };
}

function sureByName({ name, stem, extension }: FileName): Format | undefined {
  const isEnv = name.startsWith('.env.') && !CODE.test(stem);
  return withSureExtension(extension) ?? (isEnv ? list.env : undefined);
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

/** A sure extension goes first. Then what a file says of itself, then its extension. */
function recognise(
  files: FileName[],
  text: string,
): { seems: Format | undefined; isSure: boolean } {
  const isOf = (format: Format): boolean => files.some((file) => format.recognises?.(file, text));
  const sure = firstOf(files, sureByName);
  const base =
    sure ??
    FORMATS.find((format) => !format.family && isOf(format)) ??
    firstOf(files, ({ extension }) =>
      FORMATS.find(({ likelyExtensions }) => likelyExtensions?.includes(extension)),
    );
  const dialect = base && FORMATS.find((format) => format.family === base && isOf(format));
  return { seems: dialect ?? base, isSure: sure !== undefined };
}

const recogniseEmbedded = (name: string, text: string): Format | undefined =>
  recognise([fileName(name)], text).seems ?? (name.includes('.') ? unknown : undefined);

/** The format that `escape` names or, for `auto`, that which a file's paths and its text show. */
export function chooseFormat(
  escape: FormatName | 'auto' | 'none',
  paths: readonly string[],
  text = '',
): FormatChoice {
  const files = (paths.length > 0 ? paths : ['']).map(fileName);
  const { seems, isSure } = recognise(files, text);
  const named =
    escape === 'auto' || escape === 'none'
      ? undefined
      : FORMATS.find(({ name }) => name === escape);
  const format = escape === 'auto' ? (seems ?? unknown) : named;
  const isNamed = escape !== 'auto';
  const isData = (format?.family ?? format)?.sureExtensions !== undefined;
  return {
    format,
    policy: POLICIES[!isNamed && !isSure ? 'inferred' : isData ? 'data' : 'named'],
    formatName: format?.name,
    isNamed,
    origin: 'template',
    stems: files.map(({ stem }) => stem),
    isSureByName: !isNamed && isSure,
    seems: named && named.name !== seems?.family?.name ? named : seems,
    recognise: recogniseEmbedded,
  };
}

/** What the report calls a target's format. */
export function familyOf({ format }: FormatChoice): FamilyName | 'none' {
  return (format?.family?.name ?? format?.name ?? 'none') as FamilyName;
}
