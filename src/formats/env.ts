import type { Draft, Edit, Site } from '../escaping/draft.js';
import { backslashed } from '../escaping/escapes.js';
import type { Format } from '../escaping/format.js';
import { commentsBy, sitesOf } from '../escaping/sites.js';
import { ENV_FAULTS, type EnvKind, decodeEnvValue, splitEnvLines } from '../parsers/env-lines.js';
import { refuseLineBreaks } from './lines.js';

const escape = (text: string): string => backslashed(text, /["\\\r]/g);

function readsBack(source: string, before: string, expected: string): boolean {
  const line = `N=${before}${source}`;
  const [, value, rest] = splitEnvLines(line);
  if (!value || rest || ENV_FAULTS[value.kind]) return false;
  return decodeEnvValue(line.slice(value.start, value.end), value.kind) === expected;
}

function writeValue(draft: Draft, site: Site, kind: EnvKind): string {
  if (kind !== 'double') refuseLineBreaks(draft, site.holes);
  const content = decodeEnvValue(draft.marked(site), kind);
  const expected = draft.fillMarks(content, site.holes);
  const plain = draft.fill(site);
  const before = draft.text[site.start - 1] === '=' ? '' : ' ';
  if (readsBack(plain, before, expected)) return plain;
  if (kind === 'double') {
    draft.refuseAfterBackslash(site.holes);
    return draft.fill(site, escape);
  }
  // Single quotes mean the same to shells, Compose and dotenv libraries.
  if (!expected.includes("'")) return `'${expected}'`;
  return `"${draft.fillMarks(content, site.holes, escape, escape)}"`;
}

function write(draft: Draft): string {
  const edits: Edit[] = [];
  for (const site of sitesOf(draft, splitEnvLines)) {
    const { kind, start, end, holes } = site;
    if (kind === 'plain' || kind === 'single' || kind === 'double') {
      edits.push({ start, end, text: writeValue(draft, site, kind) });
    } else if (kind === 'name') {
      for (const hole of holes) {
        if (/^[\w.-]*$/.test(hole.text)) continue;
        draft.refuse(
          hole,
          `cannot be part of a name. To insert it as it is, list ${hole.name} in raw.`,
        );
      }
    } else draft.insertIfHarmless(holes, 'its line is not NAME=value');
  }
  return draft.apply(edits);
}

function firstError(text: string): number | undefined {
  for (const { kind, start } of splitEnvLines(text)) if (ENV_FAULTS[kind]) return start;
  return undefined;
}

export const env: Format<'env'> = {
  name: 'env',
  extensions: ['env'],
  isInert: (value) => /^[\w.-]+$/.test(value),
  comments: commentsBy(splitEnvLines, /#/),
  write,
  firstError,
};
