import { ALL_OF_JSON, type EscapeContext, meaningUnder } from '../escaping/context.js';
import { backslashed } from '../escaping/escapes.js';
import type { Format } from '../escaping/format.js';
import { CODE, EXPRESSION, type Exit, LINE_COMMENT, State, writerFrom } from './language-lexer.js';

// The Python Language Reference, 2.4: a prefix and one of four quotes make a string's rules.

const ESCAPES = /\\(?:[\\'"abfnrtv0-7]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8})/g;

const inHex = (text: string): string => Buffer.from(text).toString('hex').replace(/../g, '\\x$&');

function contextFor(prefix: string, quote: string): EscapeContext {
  const [char = ''] = quote;
  const isLong = quote.length === 3;
  // In a long string, one quote among other characters ends nothing.
  const ends = isLong ? `^${char}|${char}(?=${char}|$)` : `${char}|\\n`;
  const isFormatted = /[ft]/.test(prefix);
  const isBytes = prefix.includes('b');
  if (prefix.includes('r')) {
    const others = `${isFormatted ? '|[{}]' : ''}${isBytes ? '|[^\\0-\\x7f]' : ''}`;
    const unsafe = new RegExp(`${ends}|[\\0\\r]|\\\\$${others}`);
    return { reason: 'raw-string', isSafe: (value) => !unsafe.test(value) };
  }
  const special = new RegExp(`${ends}|[\\\\\\r]`, 'g');
  const escape = (value: string): string => {
    const text = backslashed(value, special).replace(isBytes ? /[^\x01-\x7f]+/g : /\0/g, inHex);
    return isFormatted ? text.replace(/[{}]/g, '$&$&') : text;
  };
  const meaningAsIs = meaningUnder({
    special: new RegExp(
      `${special.source}|\\0${isFormatted ? '|[{}]' : ''}${isBytes ? '|[^\\0-\\x7f]' : ''}`,
      'g',
    ),
    escapes: isFormatted ? new RegExp(`${ESCAPES.source}|\\{\\{|\\}\\}`, 'g') : ESCAPES,
    ...(isFormatted && { references: /\{[A-Za-z_][\w.]*\}/g }),
  });
  const json = isBytes ? '"\\bfnrt' : ALL_OF_JSON;
  return { escape, meaningAsIs, afterBackslash: /^/, ...(char === '"' && { json }) };
}

const field: State = new State(CODE, () => [
  [/'[^'\n]*'|"[^"\n]*"/, 'stay'],
  [/\{/, field],
  [/\}/, 'leave'],
]);

const strings = new Map<string, State>();

function string(opener: string): State {
  const [, prefix = '', quote = ''] = /^(\w*)(.*)$/.exec(opener.toLowerCase()) ?? [];
  const exits = (): Exit[] => [
    [/\\(?:\r\n|[^{}])/, 'stay'],
    [new RegExp(quote), 'leave'],
    ...(quote.length === 1 ? [[/\n/, 'invalid'] satisfies Exit] : []),
    ...(/[ft]/.test(prefix)
      ? ([
          [/\{\{/, 'stay'],
          [/\{/, field],
        ] satisfies Exit[])
      : []),
  ];
  const state = strings.get(opener) ?? new State(contextFor(prefix, quote), exits);
  strings.set(opener, state);
  return state;
}

const code = new State(
  EXPRESSION,
  () => [
    [/#/, LINE_COMMENT],
    [/(?:\b[rRbBuUfFtT]{1,2})?(?:'''|"""|'|")/, string],
  ],
  true,
);

export const python: Format<'python'> = {
  name: 'python',
  likelyExtensions: ['py'],
  code: 'program',
  write: writerFrom(code),
};
