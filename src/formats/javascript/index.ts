import {
  ALL_OF_JSON,
  type Escapable,
  type EscapeContext,
  isHarmless,
  meaningUnder,
  withBackslashes,
} from '../../escaping/context.js';
import type { Draft } from '../../escaping/draft.js';
import { backslashed } from '../../escaping/escapes.js';
import type { Format } from '../../escaping/format.js';
import type { Edit, Escape, Hole } from '../../escaping/hole.js';
import { isJson } from '../../parsers/json.js';
import { BLOCK, comment } from '../comments.js';
import { EXPRESSION, writeLocated } from '../language-lexer.js';
import { ENTITY, asEntities, markupIn } from '../markup.js';
import { type Kind, locateInScript } from './locate.js';

// ECMAScript, 12.9.4 and 12.9.6. Inside double quotes, what is written is valid JSON too.

const ESCAPES = /\\(?:["'`\\/$bfnrtv]|0(?!\d)|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|u\{[\dA-Fa-f]+\})/g;

const quoted = (quote: string): Escapable =>
  withBackslashes(
    { special: new RegExp(`[${quote}\\\\\\0-\\x1f\\u2028\\u2029]`, 'g'), escapes: ESCAPES },
    quote === '"' ? { json: ALL_OF_JSON } : {},
  );

// A `$` at the end or a `{` at the start could form `${` with a neighbour.
const template = (text: string): Escapable => {
  const special = /[`\\\r\0]|\$(?=\{|$)/g;
  const references = /\$\{[A-Za-z_$][\w.$]*\}/g;
  const escape: Escape = (value, { offset }) =>
    (value[0] === '{' && text[offset - 1] === '$' ? '\\' : '') + backslashed(value, special);
  return withBackslashes({ special, escapes: ESCAPES, references }, { escape });
};

// JSX trims lines, and joins them with a space.
const jsx = (special: RegExp): Escapable => ({
  escape: (value) => asEntities(value, special),
  meaningAsIs(value) {
    const meaningAsIs = meaningUnder({ special, escapes: ENTITY, literal: /&/g })(value);
    return (
      meaningAsIs ??
      (!/[{}]/.test(value) && '<'.search(special) === 0 ? markupIn(value) : undefined)
    );
  },
});

const CONTEXTS: Record<Exclude<Kind, '`'>, EscapeContext> = {
  '"': quoted('"'),
  "'": quoted("'"),
  raw: { reason: 'raw-string', isSafe: (value) => !/[`\r]|\$\{|[\\$]$/.test(value) },
  code: { ...EXPRESSION, isSafe: (value) => isHarmless(value) || isJson(value) },
  expression: {
    reason: 'regular-expression',
    isSafe: (value) => /^[\w .@:=-]+$/.test(value) || (isHarmless(value) && !value.includes('/')),
  },
  line: comment(/[\r\n\u2028\u2029]/),
  block: BLOCK,
  'jsx-text': jsx(/[&<>{}\t\r\n\u2028\u2029]/g),
  'jsx-"': jsx(/[&"\r\n]/g),
  "jsx-'": jsx(/[&'\r\n]/g),
};

/** `adapt` is for a script inside another document. */
export function writeScript(
  draft: Draft,
  adapt: (context: EscapeContext, hole: Hole) => EscapeContext = (context) => context,
): Edit[] {
  const { text, holes } = draft;

  const contexts = { ...CONTEXTS, '`': template(text) };
  const found = locateInScript(text, holes);
  return writeLocated(
    draft,
    found?.flatMap(({ kind, start, end, holes: some }) =>
      some.map((hole) => ({ start, end, holes: [hole], context: adapt(contexts[kind], hole) })),
    ),
  );
}

export const javascript: Format<'javascript'> = {
  name: 'javascript',
  likelyExtensions: ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json5'],
  code: 'program',
  write: (draft) => writeScript(draft),
};
