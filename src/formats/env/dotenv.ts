import { type Escapable, isWord, meaningUnder } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { type Escaper } from '../../escaping/escaper.js';
import { backslashed } from '../../escaping/escapes.js';
import { type Hole, type Site, inside } from '../../escaping/hole.js';
import { splitEnvLines } from '../../parsers/env-lines.js';
import { SHELL_REFERENCES, needsNoQuotes } from '../shell.js';

// One spelling for Compose, shells, systemd, Node and the dotenv libraries, where there is one.

type Quoting = 'plain' | 'single' | 'double';

const SPECIAL = /["\\$`\r]/g;
const escape = (text: string): string => backslashed(text, SPECIAL);

const FITS: Record<Quoting, (value: string) => boolean> = {
  plain: needsNoQuotes,
  single: (value) => !/['\r]|\\$/.test(value),
  double: (value) => value.search(SPECIAL) === -1,
};

const IN_DOUBLE: Escapable = {
  escape,
  meaningAsIs: meaningUnder({
    special: SPECIAL,
    escapes: /\\["\\$nrt]/g,
    references: SHELL_REFERENCES,
  }),
  json: '',
};

const BARE: Escapable = {
  escape: (value) => `'${value}'`,
  meaningAsIs: (value) => (/^(?:'[^'\r\n]*'|"[^"\\$`\r\n]*")$/.test(value) ? 'escaped' : undefined),
};

/** Whether an unquoted value is still one once it is filled, under the rules of `env-files`. */
export function readsBackBare(draft: Draft, site: Site): boolean {
  const source = draft.fill(site);
  const line = `N=${draft.text[site.start - 1] === '=' ? '' : ' '}${source}`;
  const [, value, rest] = splitEnvLines(line);
  return !rest && value?.kind === 'plain' && line.slice(value.start, value.end) === source;
}

/** Keeps a value that is already escaped or quoted, such as `'a b'`, if the policy says so. */
function keepEscapedValues(
  { escaper, text }: Draft,
  holes: readonly Hole[],
  quoting: Quoting,
): void {
  if (quoting === 'single') return;
  const dialect = escaper.forDialect('dotenv');
  // In a file that is surely an env file, only `escape: dotenv` accepts a value's own escapes.
  if (dialect.keepsAmbiguousValues && !escaper.policy.acceptsOwnEscapes) return;
  for (const hole of holes)
    dialect.applyPolicy(hole, quoting === 'double' ? IN_DOUBLE : BARE, text);
}

/** Leaves `$HOME/data` to the reader, unless the step names its format. Says whether it left any. */
function keepReferences(escaper: Escaper, holes: readonly Hole[], quoting: Quoting): boolean {
  if (!escaper.keepsAmbiguousValues || quoting === 'single') return false;
  const kept = holes.filter(({ secret, text }) => {
    const rest = text.replace(SHELL_REFERENCES, '_');
    return !secret && rest !== text && FITS[quoting](rest);
  });
  for (const hole of kept) escaper.keep(hole, 'references');
  return kept.length > 0;
}

/** Whether a value stays as it is, whatever is done to the others. */
const isKept = ({ finalText }: Hole): boolean => finalText !== undefined;

/** In any quotes, the readers disagree on `${x}`, two backslashes, a final one, NUL and CR. */
const NO_COMMON_SPELLING = /\$\{.*\}|\\\\|\\$|[\0\r]/s;

function warnOfReaders(escaper: Escaper, holes: readonly Hole[]): void {
  for (const hole of holes) escaper.warn('reader-dependent', hole, { fact: 'dotenv' });
}

/** Whether the values can go in as they are, in the quotes that the template has. */
function fitsAsItIs(draft: Draft, site: Site, quoting: Quoting): boolean {
  const { holes } = site;
  if (!holes.every((hole) => isKept(hole) || FITS[quoting](hole.text))) return false;
  return quoting !== 'plain' || holes.some(isKept) || readsBackBare(draft, site);
}

/** Single quotes would turn off the template's own references and escapes, and take no `'`. */
function fitsSingleQuotes(draft: Draft, content: Site, quoting: Quoting): boolean {
  const ownText = draft.marked(content);
  const hasReferences = quoting !== 'single' && /\$[{(A-Za-z_]/.test(ownText);
  const hasEscapes = quoting === 'double' && (ownText.includes('\\') || content.holes.some(isKept));
  return !hasReferences && !hasEscapes && FITS.single(draft.fill(content));
}

/** How the template's own text is spelt once it is in double quotes. Its references still work. */
const AS_DOUBLE: Record<Quoting, (text: string) => string> = {
  plain: (text) => backslashed(text, /"|\\(?!\$)/g),
  single: escape,
  double: (text) => text,
};

/** Node and dotenv undo no escape in double quotes, so a value that brings one in draws a warning. */
function inDoubleQuotes(draft: Draft, content: Site, quoting: Quoting): string {
  const ownText = draft.marked(content);
  const escapesOwnText = AS_DOUBLE[quoting](ownText) !== ownText;
  const bringsEscape = (hole: Hole): boolean =>
    !isKept(hole) && (!FITS.double(hole.text) || (escapesOwnText && !isWord(hole.text)));
  warnOfReaders(draft.escaper.forDialect('dotenv'), content.holes.filter(bringsEscape));
  return `"${draft.fill(content, escape, AS_DOUBLE[quoting])}"`;
}

/** The text after `NAME=`: as it is if that is safe, or else in single quotes, or else in double. */
export function writeDotenv(draft: Draft, site: Site, quoting: Quoting): string {
  const escaper = draft.escaper.forDialect('dotenv');
  keepEscapedValues(draft, site.holes, quoting);
  const keepsReferences = keepReferences(escaper, site.holes, quoting);

  const toEscape = site.holes.filter((hole) => !isKept(hole));
  const disputed = toEscape.filter(({ text }) => NO_COMMON_SPELLING.test(text));
  warnOfReaders(escaper, disputed);
  if (quoting === 'double') {
    const endsAnEscape = toEscape.filter(({ text }) => /^["\\$nrt]/.test(text));
    draft.escaper.refuseAfterBackslash(endsAnEscape, draft.text);
  }

  if (fitsAsItIs(draft, site, quoting)) return draft.fill(site, (value) => value);
  const content = quoting === 'plain' ? site : inside(site);
  return !keepsReferences && fitsSingleQuotes(draft, content, quoting)
    ? `'${draft.fill(content)}'`
    : inDoubleQuotes(draft, content, quoting);
}
