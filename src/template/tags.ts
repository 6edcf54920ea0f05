import { literally } from '../base/text.js';
import { continuesName } from './names.js';
import {
  type Finder,
  type Form,
  type Names,
  type Reference,
  WORD,
  reference,
  splitFilters,
} from './tokens.js';

/** A way to reference a name other than with `$`. */
export interface Tag {
  form: Form;
  /** Captures the name and the chain of filters. */
  expression: RegExp;
  /** What may follow a name, for delimiters that a name may hold. It captures the filters. */
  tail?: RegExp | undefined;
}

// Repetitions that could run over further openers are bounded, so a line full of openers is read
// in linear time.

export const ENV_TAG: Tag = {
  form: { open: '{{env ', close: '}}', filters: true, operators: false },
  expression: /\{\{[ \t]*env[ \t]+([A-Za-z_]\w*)[ \t]*((?:\|[^{}\r\n]{0,1000})?)\}\}/g,
};

const FILTER_CHAIN = String.raw`((?:[ \t]*\|[ \t]*[A-Za-z][A-Za-z0-9]*){0,64})`;
const LONG_NAME = /[\w.:-]{1,256}/y;

/** The tag for a pattern such as `#{NAME}#`, `YOUR_NAME` or `NAME_PLACEHOLDER`. */
export function patternTag(open: string, close: string): Tag {
  const form = { open, close, filters: open !== '' && close !== '', operators: false };
  const [before, after] = [literally(open), literally(close)];
  if (close === '') return { form, expression: new RegExp(`${before}([A-Za-z_]\\w*)()`, 'g') };
  if (open === '') {
    const edge = /\w$/.test(close) ? '(?!\\w)' : '';
    return { form, expression: new RegExp(`(?<!\\w)([A-Za-z_]\\w*?)()${after}${edge}`, 'g') };
  }
  // With `__NAME__`, a ruler made of underscores is not a name.
  const first = open.endsWith('_') ? '[A-Za-z]' : '[A-Za-z_]';
  const tail = String.raw`${FILTER_CHAIN}[ \t]*${after}`;
  return {
    form,
    expression: new RegExp(String.raw`${before}[ \t]*(${first}[\w.:-]{0,255}?)${tail}`, 'g'),
    tail: /^[\w.:-]/.test(close) ? new RegExp(tail, 'y') : undefined,
  };
}

function tagged(form: Form, start: number, end: number, name: string, chain = ''): Reference {
  return reference(start, end, name, form, undefined, chain ? splitFilters(chain) : undefined);
}

/** `__Db__Host__` as `Db__Host`. */
function longer(text: string, short: Reference, tail: RegExp, names: Names): Reference | undefined {
  const { form, start, name } = short;
  const from = text.indexOf(name, start + form.open.length);
  LONG_NAME.lastIndex = from;
  const run = LONG_NAME.exec(text)?.[0] ?? '';
  for (let end = run.length; end > name.length; end = run.lastIndexOf(form.close, end - 1)) {
    tail.lastIndex = from + end;
    const rest = tail.exec(text);
    if (rest && names.isKnown(run.slice(0, end))) {
      return tagged(form, start, tail.lastIndex, run.slice(0, end), rest[1]);
    }
  }
  return undefined;
}

export function tagFinder(text: string, { form, expression, tail }: Tag, names: Names): Finder {
  return (from) => {
    expression.lastIndex = from;
    for (let match; (match = expression.exec(text)); expression.lastIndex = match.index + 1) {
      const [, name = '', chain] = match;
      // With a colon it could as well be another program's default.
      if (name.includes(':') && !names.isKnown(name)) continue;
      const found = tagged(form, match.index, expression.lastIndex, name, chain);
      return (tail && !names.isSet(name) && longer(text, found, tail, names)) || found;
    }
    return undefined;
  };
}

/** Finds whole words that are names, the longest first. */
export function wordFinder(text: string, names: Names): Finder {
  const starts = /(?<!\w)[A-Za-z_]/g;
  return (from) => {
    starts.lastIndex = from;
    for (let match; (match = starts.exec(text));) {
      LONG_NAME.lastIndex = match.index;
      const run = LONG_NAME.exec(text)?.[0] ?? '';
      for (let end = Math.min(run.length, names.longestWord); end > 0; end--) {
        if (continuesName(text.charCodeAt(match.index + end))) continue;
        const name = run.slice(0, end);
        if (names.isWord(name)) return tagged(WORD, match.index, match.index + end, name);
      }
    }
    return undefined;
  };
}
