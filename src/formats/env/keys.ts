import {
  type Entry,
  InvalidDocument,
  type KeyNode,
  type ValuePlace,
  insideQuotes,
  linesAfter,
} from '../../escaping/keys.js';
import { type EnvKind, decodeEnvValue, isBadLine, splitEnvLines } from '../../parsers/env-lines.js';
import { flatMap, flatValue } from '../flat-keys.js';
import { split } from './literal.js';

/** An env file's entries, to which `+` adds a line that starts with `prefix`. */
function envMap(text: string, entries: Entry[], prefix: string): KeyNode {
  return flatMap(entries, (name) =>
    /^[A-Za-z_][\w.-]*$/.test(name)
      ? linesAfter(text, text.length, [`${prefix}${name}=`])
      : 'env-name',
  );
}

/** As a shell does, this also undoes the escape of a backtick. */
function decoded(source: string, kind: EnvKind): string {
  const withBackticks = (escape: string): string => (escape === '\\`' ? '`' : escape);
  return decodeEnvValue(kind === 'double' ? source.replace(/\\./g, withBackticks) : source, kind);
}

/** Quotes in a file show which readers it is for, so a value that adds them would change the next run's choices. */
function envValue(source: string, kind: EnvKind, place: ValuePlace): KeyNode {
  const text = (): string => decoded(source, kind);
  const isLiteral = (): boolean => kind === 'single' || !/[$`]/.test(source.replace(/\\./g, ''));
  return {
    ...flatValue(place, text),
    placeFor: (value) => ({ ...place, isAlreadyRight: value.text === text() && isLiteral() }),
  };
}

export function envKeys(text: string): KeyNode {
  const entries: Entry[] = [];
  let name = { start: 0, end: 0 };
  for (const { kind, start, end } of splitEnvLines(text)) {
    if (isBadLine(kind)) throw new InvalidDocument(start);
    if (kind === 'name') name = { start, end };
    else if (kind !== 'comment') {
      // An empty value stands before the white space that leads to its comment.
      const from = start === end && text[start] === '#' ? text.indexOf('=', name.end) + 1 : start;
      const place =
        kind === 'plain' ? { start: from, end: from + end - start } : insideQuotes({ start, end });
      entries.push([
        text.slice(name.start, name.end),
        envValue(text.slice(start, end), kind, place),
      ]);
    }
  }
  const isExported = /export\s+$/.test(text.slice(Math.max(0, name.start - 20), name.start));
  return envMap(text, entries, isExported ? 'export ' : '');
}

export function literalEnvKeys(text: string): KeyNode {
  const entries: Entry[] = [];
  let name = '';
  for (const { kind, start, end } of split(text)) {
    if (kind === 'name') name = text.slice(start, end);
    else if (kind === 'value')
      entries.push([name, flatValue({ start, end }, () => text.slice(start, end))]);
  }
  return envMap(text, entries, '');
}
