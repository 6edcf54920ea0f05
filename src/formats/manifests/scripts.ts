import type { Range } from '../../base/positions.js';
import { SHEBANG } from '../shebang.js';

// Runs on the template, before any value is in it, for the checks on a script's own names.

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
