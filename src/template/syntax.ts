import type { Spelling } from '../diagnostics/argument-types.js';
import { inputError } from '../diagnostics/diagnostic.js';
import { ENV_TAG, type Tag, patternTag } from './tags.js';
import { BRACED, WORD } from './tokens.js';

export interface Syntax {
  /** As the option has them. */
  entries: string[];
  dollar: 'shell' | 'braces' | 'gnu' | undefined;
  doubleDollar: boolean;
  tags: Tag[];
  /** Whole words with no delimiters. */
  words: boolean;
}

const KEYWORDS = ['shell', 'braces', 'gnu', 'env', 'double-dollar'];

/** Reads the `syntax` option. */
export function parseSyntax(list: readonly string[]): Syntax {
  const entries = list
    .flatMap((text) =>
      // The spaces in `{{ NAME }}` belong to the pattern and do not separate entries.
      text.replace(/(?<=[^a-z\s,])[ \t]+NAME[ \t]+(?=[^a-z\s,])/g, 'NAME').split(/[\s,]+/),
    )
    .filter((entry) => entry !== '');
  const keywords = new Set<string>();
  const tags: Tag[] = [];
  for (const entry of entries.filter((entry) => entry !== 'NAME')) {
    const [open = '', close, ...rest] = entry.split('NAME');
    if (KEYWORDS.includes(entry.toLowerCase())) keywords.add(entry.toLowerCase());
    else if (close !== undefined && rest.length === 0) tags.push(patternTag(open, close));
    else throw inputError('bad-option', { rule: 'syntax', choices: KEYWORDS });
  }
  const dollar = (['shell', 'braces', 'gnu'] as const).find((keyword) => keywords.has(keyword));
  if (keywords.has('gnu') && dollar !== 'gnu') {
    throw inputError('bad-option', { rule: 'syntax-gnu' });
  }
  const doubleDollar = keywords.has('double-dollar');
  if (doubleDollar && dollar !== 'shell' && dollar !== 'braces') {
    throw inputError('bad-option', { rule: 'syntax-double-dollar' });
  }
  if (keywords.has('env')) tags.unshift(ENV_TAG);
  return { entries, dollar, doubleDollar, tags, words: entries.includes('NAME') };
}

/** A reference to a name, in the first way that a syntax has. */
export function spellIn({ dollar, tags: [tag] }: Syntax, name: string): Spelling {
  const { open, close } = dollar ? BRACED : (tag?.form ?? WORD);
  return { open, name, rest: close };
}
