import type { Range } from '../base/positions.js';
import { Braces } from './braces.js';
import { FILTERS } from './filters.js';
import { finalFilters } from './final-filters.js';
import { nameEnd } from './names.js';
import { isTransform, operatorAt } from './operators.js';
import type { Syntax } from './syntax.js';
import {
  BRACED,
  type Finder,
  type Form,
  GNU,
  type Names,
  type Token,
  reference,
  splitFilters,
} from './tokens.js';

const INTEGER = String.raw`[ \t]*(?:\([ \t]*[-+]?\d+[ \t]*\)[ \t]*|[-+]?\d+[ \t]*)?`;
const SUBSTRING = new RegExp(
  String.raw`:(?![ \t]*[|}])(${INTEGER})(?::(${INTEGER}))?(?=[|}])`,
  'y',
);
const HYPHENATED = /[\w.-]{1,256}(?=[}:|#%/^,=?+ \t])/y;
const FILTERS_AND_CLOSE = /[|\w \t]*\}/y;
const FILTER_BAR = /[ \t]*\|/y;

/** Reads `$NAME`, `${NAME}` and, outside the `gnu` syntax, operators, filters and `$$`. */
class DollarParser {
  private readonly braces: Braces;
  private readonly form: Form;

  constructor(
    private readonly text: string,
    private readonly mode: Syntax['dollar'],
    private readonly names: Names | undefined,
  ) {
    this.form = mode === 'gnu' ? GNU : BRACED;
    this.braces = new Braces(text);
  }

  find(from: number): Token | undefined {
    const { text } = this;
    for (let at = text.indexOf('$', from); at !== -1; at = text.indexOf('$', at + 1)) {
      const token =
        this.mode !== 'gnu' && text[at + 1] === '$' ? this.dollars(at) : this.single(at);
      if (token) return token;
    }
    return undefined;
  }

  private dollars(start: number): Token {
    let after = start;
    while (this.text[after] === '$') after++;
    const next = this.single(after - 1);
    return {
      kind: 'dollars',
      start,
      end: after - ((after - start) % 2),
      before: next?.kind === 'reference' ? next : undefined,
      beforeBrace: this.text[after] === '{',
    };
  }

  private single(start: number): Token | undefined {
    const { text } = this;
    const braced = text[start + 1] === '{';
    if (!braced && this.mode === 'braces') return undefined;
    const nameStart = start + (braced ? 2 : 1);
    const end = nameEnd(text, nameStart);
    if (end === nameStart) return braced && this.mode !== 'gnu' ? this.length(start) : undefined;
    if (!braced) return reference(start, end, text.slice(nameStart, end), this.form);
    const name = this.withHyphens(nameStart, text.slice(nameStart, end));
    const tail = nameStart + name.length;
    if (text[tail] === '}') return reference(start, tail + 1, name, this.form);
    return this.mode === 'gnu' ? undefined : this.withTail(start, name, tail);
  }

  /** `${db-password}` is no default where only `db-password` exists. */
  private withHyphens(start: number, name: string): string {
    const { text, names } = this;
    if (text[start + name.length] !== '-' || !names || this.mode === 'gnu') return name;
    const long = this.match(HYPHENATED, start)?.[0];
    return long !== undefined && names.isKnown(long) && !names.isSet(name) ? long : name;
  }

  private length(start: number): Token | undefined {
    if (this.text[start + 2] !== '#') return undefined;
    const end = nameEnd(this.text, start + 3);
    if (end === start + 3 || this.text[end] !== '}') return undefined;
    const name = this.text.slice(start + 3, end);
    return reference(start, end + 1, name, BRACED, { operator: 'length', words: [] });
  }

  private withTail(start: number, name: string, tail: number): Token | undefined {
    if (!this.braces.isClosed(start + 1)) return { kind: 'unclosed', start, end: tail, name };
    const operator = operatorAt(this.text, tail);
    if (operator === undefined && !this.match(FILTER_BAR, tail)) {
      return this.substring(start, name, tail);
    }
    const close = this.braces.closeOf(start + 1);
    if (close === undefined) return { kind: 'too-deep', start, end: tail, name };
    if (operator === undefined) {
      const filters = splitFilters(this.text.slice(tail, close));
      return reference(start, close + 1, name, BRACED, undefined, filters);
    }
    const from = tail + operator.length;
    // These operators need a pattern, so `${V%|json}` removes the text `|json`.
    const first = /^[#%/]/.test(operator) ? from + 1 : from;
    const chain = finalFilters(this.text, first, close);
    const takesFilters = isTransform(operator);
    const words = this.words(operator, from, takesFilters && chain ? chain.start : close);
    const operation = { operator, words, ignoredFilters: takesFilters ? undefined : chain?.names };
    const filters = takesFilters ? chain?.names : undefined;
    return reference(start, close + 1, name, BRACED, operation, filters);
  }

  private words(operator: string, start: number, end: number): Range[] {
    if (!operator.startsWith('/')) return [{ start, end }];
    // In bash, a slash right after `//` starts the pattern rather than ends it.
    const from = operator === '//' && this.text[start] === '/' ? start + 1 : start;
    const slash = this.braces.slashIn(from, end);
    return [
      { start, end: slash },
      { start: Math.min(slash + 1, end), end },
    ];
  }

  private substring(start: number, name: string, tail: number): Token | undefined {
    const match = this.match(SUBSTRING, tail);
    if (match === null) return undefined;
    const [whole, offset = '', length] = match;
    const numbersEnd = tail + whole.length;
    const rest = this.match(FILTERS_AND_CLOSE, numbersEnd)?.[0];
    if (rest === undefined) return undefined;
    const end = numbersEnd + rest.length;
    const filters = rest === '}' ? undefined : splitFilters(rest.slice(0, -1));
    if (filters?.some((filter) => !FILTERS.has(filter))) return undefined;
    if (!filters && length === undefined && /^\d+$/.test(offset)) {
      return { kind: 'spring-default', start, end, name };
    }
    const offsetEnd = tail + 1 + offset.length;
    const words = [{ start: tail + 1, end: offsetEnd }];
    if (length !== undefined) words.push({ start: offsetEnd + 1, end: numbersEnd });
    return reference(start, end, name, BRACED, { operator: ':', words }, filters);
  }

  private match(sticky: RegExp, at: number): RegExpExecArray | null {
    sticky.lastIndex = at;
    return sticky.exec(this.text);
  }
}

export function dollarFinder(text: string, mode: Syntax['dollar'], names?: Names): Finder {
  const parser = new DollarParser(text, mode, names);
  return (from) => parser.find(from);
}
