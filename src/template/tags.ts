import { type Finder, reference, splitFilters } from './tokens.js';

// A tag's expression captures the name and the chain of filters. Repetitions that could run over
// further openers are bounded, so a line full of openers is read in linear time.
export const ENV_TAG = /\{\{[ \t]*env[ \t]+([A-Za-z_]\w*)[ \t]*((?:\|[^{}\r\n]{0,1000})?)\}\}/g;

const FILTERS = String.raw`((?:[ \t]*\|[ \t]*[A-Za-z][A-Za-z0-9]*){0,64})`;

function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The expression for a pattern such as `#{NAME}#`. */
export function delimitedTag(open: string, close: string): RegExp {
  if (close === '') return new RegExp(String.raw`${literally(open)}([A-Za-z_]\w*)()`, 'g');
  // With `__NAME__`, a ruler made of underscores is not a name.
  const first = open.endsWith('_') ? '[A-Za-z]' : '[A-Za-z_]';
  const name = String.raw`(${first}[\w.-]{0,255}?)`;
  return new RegExp(
    String.raw`${literally(open)}[ \t]*${name}${FILTERS}[ \t]*${literally(close)}`,
    'g',
  );
}

export function tagFinder(text: string, tag: RegExp): Finder {
  return (from) => {
    tag.lastIndex = from;
    const match = tag.exec(text);
    if (match === null) return undefined;
    const [, name = '', chain] = match;
    const filters = chain ? splitFilters(chain) : undefined;
    return reference(match.index, tag.lastIndex, name, false, undefined, filters);
  };
}
