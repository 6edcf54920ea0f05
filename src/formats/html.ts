import type { Range } from '../base/positions.js';
import {
  type Escapable,
  type EscapeContext,
  type Unescapable,
  isHarmless,
} from '../escaping/context.js';
import { Draft } from '../escaping/draft.js';
import { unicodeEscape } from '../escaping/escapes.js';
import type { Format } from '../escaping/format.js';
import { type Edit, type Hole, HoleCursor, type Site, holeFor } from '../escaping/hole.js';
import { isJson } from '../parsers/json.js';
import { library } from '../parsers/libraries.js';
import { writeScript } from './javascript/index.js';
import { comment } from './comments.js';
import { warnOfNul, writeStretch } from './language-lexer.js';
import { ENTITY, asEntities, markupIn } from './markup.js';

// The HTML Standard, 13.2.5 for the tokens and 4.12.1.3 for what a script may hold.

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/i;
const RAW_TEXT = /^(?:xmp|iframe|noembed|noframes|plaintext)$/;
const SCRIPT_TYPE = /^\s*$|(?:java|ecma)script|json|^\s*(?:module|importmap|text\/babel)\s*$/i;
/** What keeps a script's end tag from ending it, and what a neighbour could make into either. */
const ENDS_SCRIPT = /<(?=!--|(?:\/[a-z]{0,5}|!-?)?$)/gi;

/** What a parser reads from a value as an element's text, or as an attribute. */
function decoded(value: string, isText: boolean): string {
  let result = '';
  const parser = new (library('htmlparser2').Parser)({
    ontext: (text) => (result += text),
    onattribute: (_, text) => (result = text),
  });
  parser.end(isText ? value : `<a b="${value.replaceAll('"', '&quot;')}">`);
  return result;
}

function withEntities(special: RegExp, isText: boolean, hasMarkup = false): Escapable {
  const decode = (value: string): string => decoded(value, isText);
  // Unlike XML, HTML takes most `&` and some `<` for themselves.
  const literal = isText ? /&(?![\w#]*$)|<(?=[\s\d=])/g : /&(?![\w#]*$)/g;
  return {
    escape: (value) => asEntities(value, special),
    meaningAsIs(value) {
      const rest = value.replace(ENTITY, '_').replace(literal, '_');
      if (rest.search(special) !== -1) return hasMarkup ? markupIn(value, VOID) : undefined;
      if (decode(value) === value) return 'right';
      const entities = value.match(ENTITY) ?? [];
      return entities.some((entity) => decode(entity) !== entity) ? 'escaped' : undefined;
    },
    check: warnOfNul,
  };
}

const TEXT = withEntities(/[&<\r]/g, true, true);
const TEXT_ONLY = withEntities(/[&<\r]/g, true);
const ATTRIBUTE = { '"': withEntities(/[&"\r]/g, false), "'": withEntities(/[&'\r]/g, false) };
const UNQUOTED: Unescapable = {
  reason: 'tag',
  isSafe: (value) => isHarmless(value) && !value.includes(' '),
};
const STYLE: Unescapable = {
  reason: 'style',
  isSafe: (value) => isHarmless(value) || /^#[\dA-Fa-f]{3,8}$/.test(value),
};
const COMMENT = comment(/--!?>|^-?>|-[-!]$/);
const OTHER_LANGUAGE: Unescapable = { reason: 'other-language' };

/** A parser drops a line break right behind `<pre>` and `<textarea>`. */
const keepingFirstBreak = (base: Escapable, start: number): Escapable => ({
  ...base,
  escape: (value, hole) =>
    (hole.offset === start && value[0] === '\n' ? '\n' : '') + base.escape(value, hole),
  meaningAsIs: (value, hole) =>
    hole.offset === start && value[0] === '\n' ? undefined : base.meaningAsIs?.(value, hole),
});

const guardScript = (value: string): string =>
  value.replace(/<\/(?=script)/gi, '<\\/').replace(ENDS_SCRIPT, unicodeEscape);

function inScript(context: EscapeContext, text: string): EscapeContext {
  const guard = (value: string, { offset }: Hole): string =>
    guardScript(value).replace(/^[/!]/, (char) =>
      text[offset - 1] === '<' ? unicodeEscape(char) : char,
    );
  if ('reason' in context) {
    const { isSafe = (value): boolean => isHarmless(value) } = context;
    return {
      ...context,
      isSafe: (value, hole) => isSafe(value, hole) && guard(value, hole) === value,
    };
  }
  return {
    ...context,
    escape: (value, hole) => guard(context.escape(value, hole), hole),
    meaningAsIs: (value, hole) =>
      guard(value, hole) === value ? context.meaningAsIs?.(value, hole) : undefined,
  };
}

function writeScriptAt(draft: Draft, { start, end, holes }: Site): Edit[] {
  const text = draft.text.slice(start, end);
  const shifted = holes.map((hole) => holeFor(hole, hole.offset - start));
  const script = new Draft(text, shifted, draft.settings);
  // In one JSON value a `<` can stand only in a string, which has an escape for it.
  const asJson: Escapable = { escape: guardScript };
  const edits = writeScript(script, (context, hole) =>
    'reason' in context && context.isSafe?.(hole.text, hole) && isJson(hole.text)
      ? asJson
      : inScript(context, text),
  );
  return edits.map((edit) => ({ ...edit, start: edit.start + start, end: edit.end + start }));
}

type Stretch = Range & { context: EscapeContext | 'script' };

function attributeContext(text: string, name: string, start: number, end: number): EscapeContext {
  const quote = text[start - 1];
  if (quote !== '"' && quote !== "'") return UNQUOTED;
  const isCode = /^on|^srcdoc$/.test(name) || /^\s*javascript:/i.test(text.slice(start, end));
  return isCode ? OTHER_LANGUAGE : ATTRIBUTE[quote];
}

function stretchesOf(draft: Draft): Stretch[] {
  const { text } = draft;
  const stretches: Stretch[] = [];
  let [element, attribute, type, raw] = ['', '', '', ''];
  const lower = (start: number, end: number): string => draft.filled(start, end).toLowerCase();
  const textContext = (start: number, end: number): Stretch['context'] => {
    if (element === 'script') {
      const source = text.slice(start, end).toLowerCase();
      // After `<!--` and `<script`, the next end tag does not end the element.
      const isNested = source.includes('<!--') && source.includes('<script');
      return SCRIPT_TYPE.test(type) && !isNested ? 'script' : OTHER_LANGUAGE;
    }
    if (element === 'style') return STYLE;
    if (raw) return OTHER_LANGUAGE;
    const base = element === 'title' || element === 'textarea' ? TEXT_ONLY : TEXT;
    return element === 'pre' || element === 'textarea' ? keepingFirstBreak(base, start) : base;
  };
  const nothing = (): void => undefined;
  const tokenizer = new (library('htmlparser2').Tokenizer)(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        [element, type] = [lower(start, end), ''];
        if (!raw && RAW_TEXT.test(element)) raw = element;
      },
      onclosetag(start, end) {
        if (lower(start, end) === raw) raw = '';
        element = '';
      },
      onattribname: (start, end) => (attribute = lower(start, end)),
      onattribdata(start, end) {
        if (attribute === 'type') type = draft.filled(start, end);
        stretches.push({ start, end, context: attributeContext(text, attribute, start, end) });
      },
      ontext: (start, end) => stretches.push({ start, end, context: textContext(start, end) }),
      oncomment: (start, end) => stretches.push({ start, end, context: COMMENT }),
      onattribend: nothing,
      onattribentity: nothing,
      oncdata: nothing,
      ondeclaration: nothing,
      onend: nothing,
      onopentagend: nothing,
      onprocessinginstruction: nothing,
      onselfclosingtag: nothing,
      ontextentity: nothing,
    },
  );
  tokenizer.write(text);
  tokenizer.end();
  return stretches;
}

function write(draft: Draft): Edit[] {
  const cursor = new HoleCursor(draft.holes);
  const edits = stretchesOf(draft).flatMap(({ start, end, context }) => {
    if (!cursor.hasBefore(end)) return [];
    draft.place(cursor.takeBefore(start), UNQUOTED);
    const holes = cursor.takeBefore(end);
    return context === 'script'
      ? writeScriptAt(draft, { start, end, holes })
      : writeStretch(draft, { start, end, holes, context });
  });
  draft.place(cursor.takeBefore(Infinity), UNQUOTED);
  return edits;
}

export const html: Format<'html'> = {
  name: 'html',
  likelyExtensions: ['html', 'htm'],
  code: 'program',
  write,
};
