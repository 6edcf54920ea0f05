import { type Escapable, meaningUnder } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { type Escaper } from '../../escaping/escaper.js';
import { backslashed } from '../../escaping/escapes.js';
import type { Hole, Site } from '../../escaping/hole.js';
import { isWord } from '../../escaping/shortcuts.js';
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

/** Leaves `$HOME/data` to the reader, unless the step names its format. */
function keepReferences(escaper: Escaper, holes: readonly Hole[], quoting: Quoting): boolean {
  if (!escaper.isInferred || quoting === 'single') return false;
  const kept = holes.filter(({ secret, text }) => {
    const rest = text.replace(SHELL_REFERENCES, '_');
    return !secret && rest !== text && FITS[quoting](rest);
  });
  for (const hole of kept) escaper.keep(hole, 'references');
  return kept.length > 0;
}

function warnOfReaders(escaper: Escaper, hole: Hole): void {
  escaper.warn('reader-dependent', hole, { fact: 'dotenv' });
}

/** The author's text of each quoting, as it is spelt in double quotes with its references alive. */
const AS_DOUBLE: Record<Quoting, (text: string) => string> = {
  plain: (text) => backslashed(text, /"|\\(?!\$)/g),
  single: escape,
  double: (text) => text,
};

export function writeDotenv(draft: Draft, site: Site, quoting: Quoting): string {
  const { holes } = site;
  const escaper = draft.escaper.forDialect('dotenv');
  // In a file that is surely an env file, only `escape: dotenv` accepts a value's own escapes.
  if (draft.escaper.policy.acceptsOwnEscapes || !escaper.isInferred) {
    const context = { double: IN_DOUBLE, plain: BARE, single: undefined }[quoting];
    for (const hole of holes) if (context) escaper.applyPolicy(hole, context, draft.text);
  }
  const keepsValue = keepReferences(escaper, holes, quoting);
  const open = holes.filter(({ finalText }) => finalText === undefined);
  for (const hole of open)
    if (/\$\{.*\}|\\\\|\\$|[\0\r]/s.test(hole.text)) warnOfReaders(escaper, hole);
  if (quoting === 'double')
    draft.escaper.refuseAfterBackslash(
      open.filter(({ text }) => /^["\\$nrt]/.test(text)),
      draft.text,
    );
  const staysBare = quoting !== 'plain' || open.length < holes.length || readsBackBare(draft, site);
  if (staysBare && open.every(({ text }) => FITS[quoting](text)))
    return draft.fill(site, (value) => value);

  const edge = quoting === 'plain' ? 0 : 1;
  const content = { start: site.start + edge, end: site.end - edge, holes };
  const authors = draft.marked(content);
  const isLive = quoting !== 'single' && (keepsValue || /\$[{(A-Za-z_]/.test(authors));
  const hasEscapes = quoting === 'double' && (authors.includes('\\') || open.length < holes.length);
  const whole = draft.fill(content);
  if (!isLive && !hasEscapes && FITS.single(whole)) return `'${whole}'`;

  // Node and dotenv undo none of these escapes.
  const escapesText = AS_DOUBLE[quoting](authors) !== authors;
  for (const hole of open)
    if ((escapesText && !isWord(hole.text)) || !FITS.double(hole.text))
      warnOfReaders(escaper, hole);
  return `"${draft.fill(content, escape, AS_DOUBLE[quoting])}"`;
}
