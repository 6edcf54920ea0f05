import { isWord } from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { backslashed } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import { type Edit, type Site, inside } from '../../escaping/hole.js';
import { checkInnerString } from '../../escaping/inner-strings/unknown-reader.js';
import { commentsBy, sitesOf } from '../../escaping/sites.js';
import { isBadLine, splitEnvLines } from '../../parsers/env-lines.js';
import { LINE } from '../comments.js';
import { refuseLineBreaks } from '../lines.js';
import { needsNoQuotes } from '../shell.js';
import { readsBackBare, writeDotenv } from './dotenv.js';
import { refuseInName } from './names.js';

const FRONT_END_NAME = /^[ \t]*(?:export[ \t]+)?(?:NEXT_PUBLIC|VITE|REACT_APP)_\w*[ \t]*=/m;

/** With no sign of its reader, a value is quoted only where `env-files` would not read it back. */
function writeForAnyReader(draft: Draft, site: Site): string {
  const { escaper } = draft;
  const plain = draft.fill(site);
  const isEmbedded = escaper.target.origin === 'embedded';
  if (refuseLineBreaks(draft, site.holes, isEmbedded ? 'quotes' : 'dotenv')) return plain;
  for (const hole of site.holes.filter(({ text }) => !needsNoQuotes(text))) {
    escaper.warn('env-quotes', hole, { isEmbedded });
  }
  const isQuotedByHand = escaper.keepsAmbiguousValues && /^(?:'[^']*'|"[^"]*")$/.test(plain);
  if (isQuotedByHand || readsBackBare(draft, site)) return plain;
  if (!plain.includes("'")) return `'${plain}'`;
  const escape = (text: string): string => backslashed(text, /["\\]/g);
  return `"${draft.fill(site, escape, escape)}"`;
}

/** Neither means anything to `docker run`, so a template with either is for the other readers. */
function quotesOrExports(text: string): boolean {
  for (const { kind, start } of splitEnvLines(text)) {
    if (kind === 'single' || kind === 'double') return true;
    if (kind === 'name' && /export\s+$/.test(text.slice(Math.max(0, start - 20), start)))
      return true;
  }
  return false;
}

/** Next.js, Vite and Create React App expand `$` once they have read a value, whatever its quotes. */
function checkDollars({ holes, text, escaper }: Draft): void {
  const secrets = holes.filter((hole) => hole.secret && /(?<!\\)\$/.test(hole.text));
  if (secrets.length === 0 || !FRONT_END_NAME.test(text)) return;
  for (const hole of secrets) escaper.notice('expanded-dollar', hole, {});
}

function write(draft: Draft, isDotenv: boolean): Edit[] {
  checkDollars(draft);
  const edits: Edit[] = [];
  for (const site of sitesOf(draft, splitEnvLines)) {
    const { kind, start, end, holes } = site;
    if (kind === 'plain' || kind === 'single' || kind === 'double') {
      const text = isDotenv ? writeDotenv(draft, site, kind) : writeForAnyReader(draft, site);
      edits.push({ start, end, text });
      checkInnerString(draft, kind === 'plain' ? site : inside(site));
    } else if (kind === 'name') refuseInName(draft, holes);
    else if (kind === 'comment') draft.place(holes, LINE);
    else draft.place(holes, { reason: 'no-assignment' });
  }
  return edits;
}

function firstError(text: string): number | undefined {
  for (const { kind, start } of splitEnvLines(text)) if (isBadLine(kind)) return start;
  return undefined;
}

const shared = {
  comments: commentsBy(splitEnvLines, /#/),
  firstError,
  // For `docker run --env-file`, a line may be a name alone.
  lenientRaws: ({ raws }: Draft) => raws.filter(({ text }) => isWord(text)),
};

const NAMES = /^(?:env\.[\w.-]+|\.env[-_][\w.-]+|\.flaskenv|\.dev\.vars(?:\.[\w-]+)?)$/;
const STAGE =
  /^(?:prod|dev|stag|test|local|qa|uat|ci$|pre|demo|docker|live|sandbox|int|acc|default|vars$)/;

export const env: Format<'env'> = {
  ...shared,
  name: 'env',
  sureExtensions: ['env'],
  // `env.production` is an env file, and `env.rb` is not.
  recognises: ({ stem, extension }, text) =>
    NAMES.test(stem) &&
    (/^(?:flaskenv|env[-_].*)$/.test(extension) ||
      STAGE.test(extension) ||
      (extension.length > 4 && firstError(text) === undefined)),
  write: (draft) => write(draft, quotesOrExports(draft.text)),
};

export const dotenv: Format<'dotenv', 'env'> = {
  ...shared,
  name: 'dotenv',
  family: env,
  write: (draft) => write(draft, true),
};
