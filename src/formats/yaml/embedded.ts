import { type Range, rangeAt } from '../../base/positions.js';
import { isWord } from '../../escaping/context.js';
import { Draft } from '../../escaping/draft.js';
import { type Hole, type Site, holeFor } from '../../escaping/hole.js';
import { type Replacement, asValues } from '../../escaping/layers.js';
import { SHEBANG } from '../shell.js';
import { warnBetweenQuotes } from '../unknown.js';
import { readBlock } from './block.js';
import type { YamlToken } from './lexer.js';
import { isTyped, keepsItsType } from './types.js';

// A block scalar under a key such as `app.json` is a document of that format.

const FILE_BLOCK = /\.\w+["']?: +[|>]|[|>][-+\d]*\r?\n +#!/;

const matters = ({ text }: Hole): boolean =>
  !isWord(text) || (isTyped(text) && !keepsItsType(text));

export function mayEmbed({ text, holes, settings, escaper }: Draft): boolean {
  if (!settings.writeEmbedded || escaper.target.origin === 'set') return false;
  if (!text.includes('|') && !text.includes('>')) return false;
  return holes.some(matters) && FILE_BLOCK.test(text);
}

/** A block's content, and for each of its lines where that starts here and in the draft. */
function contentOf(
  draft: Draft,
  site: Site & YamlToken,
): { text: string; lines: (Range & { shift: number })[] } {
  const { indent, folded } = readBlock(draft, site);
  const lines: (Range & { shift: number })[] = [];
  let text = '';
  const parts = draft.text.slice(site.start, site.end).split('\n');
  let at = site.start;
  parts.forEach((part, index) => {
    const line = part.slice(indent).replace(/\r$/, '');
    const folds = folded && /^\S/.test(line) && /^\S/.test(parts[index + 1]?.slice(indent) ?? '');
    const start = text.length;
    text += line + (folds ? ' ' : '\n');
    lines.push({ start, end: text.length, shift: at + Math.min(indent, part.length) - start });
    at += part.length + 1;
  });
  return { text, lines };
}

/** The values of a block, as its own format writes them. Outside Kubernetes it can only warn. */
export function writeEmbedded(
  draft: Draft,
  site: Site & YamlToken,
  isResource: boolean,
): Replacement[] {
  const { writeEmbedded: write } = draft.settings;
  const name = site.step?.key;
  if (!write || name === undefined) return [];
  const { text, lines } = contentOf(draft, site);
  // A reference that is the whole block is the document itself.
  if (site.holes.length === 1 && text.trim() === 'x') return [];
  let line = 0;
  const holes = site.holes.map((hole) => {
    const isPast = (range = lines[line]): boolean =>
      !!range && range.end + range.shift <= hole.offset;
    while (isPast()) line++;
    return holeFor(hole, hole.offset - (lines[line]?.shift ?? 0));
  });
  const escaper = draft.escaper.forDialect('kubernetes', 'embedded');
  const inner = new Draft(text, holes, { escaper, lineBreak: '\n', knowsEncoding: false });
  if (!isResource) {
    if (/\.\w+$/.test(name)) warnBetweenQuotes(inner, holes, 'block');
    return [];
  }
  const outer = (offset: number): number => offset + (rangeAt(lines, offset)?.shift ?? 0);
  return asValues(inner, write(name, inner)).map(({ start, end, by }) => ({
    start: outer(start),
    end: outer(end - 1) + 1,
    by,
  }));
}

const SCRIPT_KEY = /\.(?:ba)?sh["']?:/;
const BLOCK_HEADER = /^([ -]*)([^\n#:]{0,200}:)? *[|>][-+\d]{0,2} *(?:#.*)?\r?\n/gm;

/** The block scalars that are shell scripts, by their key's extension or their first line. */
export function scriptsIn(text: string): Range[] {
  const scripts: Range[] = [];
  if (!text.includes('#!') && !SCRIPT_KEY.test(text)) return scripts;
  BLOCK_HEADER.lastIndex = 0;
  for (let header; (header = BLOCK_HEADER.exec(text));) {
    const [, margin = '', key] = header;
    const start = BLOCK_HEADER.lastIndex;
    const column = key ? margin.length : Math.max(0, margin.lastIndexOf('-'));
    const dedent = new RegExp(`^ {0,${column}}\\S`, 'gm');
    dedent.lastIndex = start;
    const end = (BLOCK_HEADER.lastIndex = dedent.exec(text)?.index ?? text.length);
    const firstLine = text.slice(start, Math.min(end, start + 400)).trimStart();
    if (SCRIPT_KEY.test(key ?? '') || SHEBANG.test(firstLine)) scripts.push({ start, end });
  }
  return scripts;
}
