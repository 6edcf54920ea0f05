import { type Range, lineEnd } from '../../base/positions.js';
import type { Edit } from '../../escaping/hole.js';
import {
  type Addition,
  type Entry,
  InvalidDocument,
  type KeyNode,
  type NewValue,
  type Refusal,
  type ValuePlace,
  chainOf,
  insideQuotes,
  linesAfter,
} from '../../escaping/keys.js';
import { linesOf } from '../../parsers/spans.js';
import { flatMap } from '../flat-keys.js';

// `url: http://a?b=c` splits at its colon, and npm's `//host/:token=x` at its `=`.
const ENTRY = /^\s*(?:([^=]*?)(\s*:[ \t]+)|([^=]*?)(\s*=[ \t]*)|([^:]*?)(\s*:[ \t]*))/;
const QUOTED = /^(?:"(?:[^"\\]|\\.)*"|"[^"]*"|'[^']*')(?=\s*(?:[;#]|$))/;
const SECTION = /^\s*\[[^\]]*\]\s*(?:[;#]|$)/;
/** `name = value`, but not `name==1.2` or `name>=1.2`. */
const SURE_ENTRY = /^\s*[\w.@/ [\]-]+?\s*(?:=(?!=)|:\s)/;
/** A key with no value, such as MySQL's `skip-networking`. */
const FLAG = /^[\w-]+[ \t]*$/m;

class IniValue implements KeyNode {
  readonly kind = 'scalar';
  mayContinue = false;
  partOf: KeyNode | undefined;
  /** The end of the last line that continues it, if one does. */
  continuedTo: number | undefined;
  private readonly rest: string;

  /** `separator` is the `=` with the white space around it. */
  constructor(
    private readonly source: string,
    readonly at: number,
    private readonly separator: string,
  ) {
    this.rest = source.slice(at, lineEnd(source, at));
  }

  get isEmpty(): boolean {
    return this.rest === '';
  }

  text(): string {
    const { start, end } = this.oldPlace();
    return this.source.slice(start, end);
  }

  holds(text: string): boolean {
    const old = this.text();
    // White space at an unquoted value's edge is lost, which draws a warning of its own.
    return (
      old === text ||
      old === text.trim() ||
      old.replace(/\\(["\\])/g, '$1') === text ||
      !!this.rangeOf(text)
    );
  }

  placeFor({ text }: NewValue): ValuePlace {
    const place = this.rangeOf(text) ?? this.oldPlace();
    // `a:b=c` would be the key `a:b`.
    const needsSpace =
      this.separator.endsWith(':') && text.includes('=') && place.start === this.at;
    return needsSpace ? { ...place, before: ' ' } : place;
  }

  /** Where the line already has this text, though readers may take a part of it for a comment. */
  private rangeOf(text: string): Range | undefined {
    const { source, at, rest, separator } = this;
    if (text === '' || this.continuedTo !== undefined) return undefined;
    const spaces = separator.length - separator.trimEnd().length;
    const start = at - Math.min(spaces, text.search(/[^ \t]|$/));
    const end = start + text.length;
    const isAll = /^(?:\s*$|\s+[;#])/.test(source.slice(end, at + rest.length));
    return isAll && source.startsWith(text, start) ? { start, end } : undefined;
  }

  private oldPlace(): ValuePlace {
    const { source, at: start, rest, continuedTo, separator } = this;
    if (continuedTo !== undefined) {
      return {
        start,
        end: continuedTo,
        before: /^\s.*\S$|^:$/.test(separator) && this.isEmpty ? ' ' : '',
      };
    }
    const quoted = QUOTED.exec(rest)?.[0];
    if (quoted) return insideQuotes({ start, end: start + quoted.length });
    if (/^[;#]/.test(rest) && source[start - 1] === ' ') return { start, end: start, after: ' ' };
    return { start, end: start + (rest.split(/[ \t][;#]/, 1)[0] ?? '').trimEnd().length };
  }
}

const isKey = (key: string): boolean => /^[^\s=;#[][^=\r\n]*$/.test(key);

export function iniKeys(text: string): KeyNode {
  let separator = ' = ';
  const top = { entries: [] as Entry[], end: 0 };
  let section = top;
  /** The latest key that does not itself continue a value. */
  let last: { value: IniValue; indent: number } | undefined;
  const hasFlags = FLAG.test(text);

  /** Python's configparser takes every line that is indented below a key as more of its value. */
  function continues(line: string, indent: number): boolean {
    if (!last || indent <= last.indent || SECTION.test(line)) return false;
    const { value } = last;
    if (value.continuedTo !== undefined || value.isEmpty) return true;
    // Other readers ignore indentation, so a line that is surely an entry for them stays one.
    value.mayContinue ||= SURE_ENTRY.test(line) || (hasFlags && FLAG.test(line.trim()));
    return !value.mayContinue;
  }

  for (const { start, end } of linesOf(text)) {
    const line = text.slice(start, end);
    if (/^\s*(?:[;#]|$)/.test(line)) continue;
    const indent = line.search(/\S/);
    const isContinued = continues(line, indent);
    if (isContinued && last) last.value.continuedTo = end;
    else if (line[indent] === '[') {
      if (!line.includes(']')) throw new InvalidDocument(start);
      const own = (section = { entries: [], end });
      const add = (key: string): Edit | Refusal =>
        isKey(key) ? linesAfter(text, own.end, [key + separator]) : 'ini-key';
      top.entries.push([
        line.slice(indent + 1, line.indexOf(']')).trim(),
        flatMap(own.entries, add),
      ]);
      last = undefined;
      continue;
    }
    section.end = end;
    const [lead, ...parts] = ENTRY.exec(line) ?? [];
    const [key = '', between = ''] = parts.filter((part) => part !== undefined);
    if (lead === undefined) {
      if (!isContinued) last = undefined;
      continue;
    }
    // A line of a value can be set too, as `A` can in tox's `setenv =⏎  A = 1`.
    const value = new IniValue(text, start + lead.length, between);
    section.entries.push([key, value]);
    if (isContinued) value.partOf = last?.value;
    else last = { value, indent };
    separator = /(?<!\s)\s*=[ \t]*/.exec(line)?.[0] ?? between;
  }

  function add(addition: Addition): Edit | Refusal {
    const [first = '', ...rest] = chainOf(addition) ?? [];
    const key = rest.length > 0 ? rest.join('.') : first;
    if (!isKey(key)) return 'ini-key';
    if (rest.length === 0) return linesAfter(text, top.end, [key + separator]);
    return linesAfter(text, text.length, [...(text ? [''] : []), `[${first}]`, key + separator]);
  }
  return { kind: 'map', at: 0, entries: top.entries, placeFor: () => 'ini-key', add };
}
