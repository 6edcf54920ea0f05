import { InputError } from '../base/problem.js';
import { ENV_TAG, type Tag, patternTag } from './tags.js';
import { BRACED, WORD } from './tokens.js';

export interface Syntax {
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
    else {
      throw new InputError(
        `takes ${KEYWORDS.join(', ')}, NAME, or delimiters around NAME such as #{NAME}#`,
      );
    }
  }
  const dollar = (['shell', 'braces', 'gnu'] as const).find((keyword) => keywords.has(keyword));
  if (keywords.has('gnu') && dollar !== 'gnu') {
    throw new InputError('takes gnu or one of shell and braces, as they read $ differently');
  }
  const doubleDollar = keywords.has('double-dollar');
  if (doubleDollar && dollar !== 'shell' && dollar !== 'braces') {
    throw new InputError('takes double-dollar only together with shell or braces');
  }
  if (keywords.has('env')) tags.unshift(ENV_TAG);
  return { dollar, doubleDollar, tags, words: entries.includes('NAME') };
}

/** A reference to a name, in the first way that a syntax has. */
export function spellIn({ dollar, tags: [tag] }: Syntax, name: string): string {
  const { open, close } = dollar ? BRACED : (tag?.form ?? WORD);
  return open + name + close;
}
