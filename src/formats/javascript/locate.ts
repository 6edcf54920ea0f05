import type { JSXToken, Token } from 'js-tokens';
import { type Hole, HoleCursor, type Site } from '../../escaping/hole.js';
import { library } from '../../parsers/libraries.js';

export type Kind =
  | '"'
  | "'"
  | '`'
  | 'raw'
  | 'code'
  | 'expression'
  | 'line'
  | 'block'
  | 'jsx-text'
  | 'jsx-"'
  | "jsx-'";

/** A token that has holes. A string's range is without its quotes. */
interface Located extends Site {
  kind: Kind;
}

function kindOf({ type, value }: Token | JSXToken, isRaw: boolean): Kind {
  if (type === 'StringLiteral') return value[0] === '"' ? '"' : "'";
  if (type === 'JSXString') return value[0] === '"' ? 'jsx-"' : "jsx-'";
  if (type.includes('Template')) return isRaw ? 'raw' : '`';
  if (type === 'JSXText') return 'jsx-text';
  if (type === 'MultiLineComment') return 'block';
  if (type.endsWith('Comment')) return 'line';
  return type === 'RegularExpressionLiteral' ? 'expression' : 'code';
}

function read(text: string, holes: readonly Hole[], jsx: boolean): Located[] | undefined {
  const cursor = new HoleCursor(holes);
  const found: Located[] = [];
  /** For each template literal that is open, whether it is `String.raw`'s. */
  const templates: boolean[] = [];
  let [end, elements, last] = [0, 0, ''];
  for (const token of library('js-tokens')(text, { jsx }) as Iterable<Token | JSXToken>) {
    const { type, value } = token;
    if (('closed' in token && !token.closed) || type === 'JSXInvalid') return undefined;
    end += value.length;
    if (value[0] === '`' && type !== 'JSXText') templates.push(last === 'raw');
    if (cursor.hasBefore(end)) {
      const opener = /String|Template/.test(type) ? 1 : 0;
      const closer = /TemplateHead|TemplateMiddle/.test(type) ? '${'.length : opener;
      found.push({
        start: end - value.length + opener,
        end: end - closer,
        holes: cursor.takeBefore(end),
        kind: kindOf(token, templates.at(-1) === true),
      });
    }
    if (type === 'NoSubstitutionTemplate' || type === 'TemplateTail') templates.pop();
    else if (type === 'JSXPunctuator' && value === '<') elements++;
    else if (type === 'JSXPunctuator' && value === '/') elements -= last === '<' ? 2 : 1;
    last = value;
  }
  return elements === 0 && templates.length === 0 ? found : undefined;
}

/** Where each hole stands, or undefined where that cannot be told. */
export function locateInScript(text: string, holes: readonly Hole[]): Located[] | undefined {
  try {
    // TypeScript's `<T>value` looks like an element that is never closed.
    return read(text, holes, true) ?? read(text, holes, false);
  } catch (error) {
    // The tokenizer's expressions give up on a token of many megabytes.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
