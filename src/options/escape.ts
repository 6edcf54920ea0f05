import { inputError } from '../diagnostics/diagnostic.js';
import { FORMAT_NAMES } from '../formats/index.js';

export const ESCAPE_NAMES = ['auto', 'none', ...FORMAT_NAMES] as const;

export type EscapeName = (typeof ESCAPE_NAMES)[number];

/** The `escape` option: a format for each glob, and one for all other files. */
export interface Escapes {
  globs: [glob: string, name: EscapeName][];
  otherwise: EscapeName;
}

function nameOf(word: string): EscapeName {
  const name = ESCAPE_NAMES.find((choice) => choice === word.trim().toLowerCase());
  if (name) return name;
  throw inputError('bad-option', { rule: 'escape', choices: ESCAPE_NAMES });
}

export function parseEscape(texts: string[]): Escapes {
  const escapes: Escapes = { globs: [], otherwise: 'auto' };
  // Of a flag that is repeated, the last plain one counts.
  for (const text of texts) {
    const lines = text.split('\n').filter((line) => !/^\s*(?:#|$)/.test(line));
    const [plain, second] = lines.filter((line) => !line.includes('=>')).map(nameOf);
    if (second) throw inputError('bad-option', { rule: 'escape-lines' });
    escapes.otherwise = plain ?? escapes.otherwise;
    for (const line of lines.filter((line) => line.includes('=>'))) {
      const arrow = line.lastIndexOf('=>');
      const glob = line.slice(0, arrow).trim();
      if (glob === '') throw inputError('bad-option', { rule: 'escape-glob' });
      escapes.globs.push([glob, nameOf(line.slice(arrow + 2))]);
    }
  }
  return escapes;
}
