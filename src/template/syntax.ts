import { InputError } from '../base/problem.js';
import { ENV_TAG, delimitedTag } from './tags.js';

export interface Syntax {
  dollar: 'shell' | 'braces' | 'gnu' | undefined;
  doubleDollar: boolean;
  tags: RegExp[];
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
  const tags: RegExp[] = [];
  for (const entry of entries) {
    const [open, close, ...rest] = entry.split('NAME');
    if (KEYWORDS.includes(entry.toLowerCase())) keywords.add(entry.toLowerCase());
    else if (open && close !== undefined && rest.length === 0) tags.push(delimitedTag(open, close));
    else {
      throw new InputError(
        `takes ${KEYWORDS.join(', ')}, or delimiters around NAME such as #{NAME}#`,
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
  return { dollar, doubleDollar, tags };
}
