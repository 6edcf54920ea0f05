import type { Format } from '../escaping/format.js';
import * as list from './list.js';
import type { FormatName } from './names.js';

const FORMATS: readonly Format<FormatName>[] = Object.values(list).sort((first, second) =>
  first.name < second.name ? -1 : 1,
);

export const FORMAT_NAMES: readonly FormatName[] = FORMATS.map(({ name }) => name);

const TEMPLATE_SUFFIXES =
  /(?:[._-](?:tmpl|tpl|template|templ|gotmpl|j2|jinja2?|envsubst|subst|example|sample|dist|in))+$/;

/** `.env.js` and the like are programs that hold settings. */
const CODE = /\.(?:[cm]?[jt]s|py|rb|php|sh|ps1|md)$/;

const BY_EXTENSION = new Map(
  FORMATS.flatMap((format) => format.extensions.map((extension) => [`.${extension}`, format])),
);

const byExtension = (name: string): Format<FormatName> | undefined =>
  BY_EXTENSION.get(name.slice(name.lastIndexOf('.')));

function formatOfName(path: string): Format<FormatName> | undefined {
  const name = path.toLowerCase().replace(/^.*[\\/]/s, '');
  const stem = name.replace(TEMPLATE_SUFFIXES, '');
  // In `env.example`, the stem is the extension.
  const format = byExtension(stem === name ? stem : `.${stem}`);
  return format ?? (name.startsWith('.env.') && !CODE.test(stem) ? list.env : undefined);
}

/** The format that `escape` names or, for `auto`, that of the first path that shows one. */
export function chooseFormat(
  escape: FormatName | 'auto' | 'none',
  paths: readonly string[],
): Format<FormatName> | undefined {
  if (escape !== 'auto') return FORMATS.find(({ name }) => name === escape);
  for (const path of paths) {
    const format = byExtension(path) ?? formatOfName(path);
    if (format) return format;
  }
  return undefined;
}
