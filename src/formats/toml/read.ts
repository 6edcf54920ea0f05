import type { AST } from 'toml-eslint-parser';
import { library } from '../../parsers/libraries.js';

/** A text's syntax tree, or the offset of its first error. */
export function parseToml(text: string): AST.TOMLProgram | number {
  const { parseTOML, ParseError } = library('toml-eslint-parser');
  try {
    // The parser gives a wrong range for some values that end a text, such as `0`.
    return parseTOML(text.endsWith('\n') ? text : `${text}\n`, { tomlVersion: '1.1' });
  } catch (error) {
    if (error instanceof ParseError) return Math.min(error.index, text.length);
    // Its check for repeated keys is recursive, and gives up on brackets that are thousands deep.
    if (error instanceof RangeError) return 0;
    throw error;
  }
}

/** A syntax tree takes a hundred times a file's size in memory, so this asks a parser that builds none. */
export function firstTomlError(text: string): number | undefined {
  const { parse, TomlError } = library('smol-toml');
  try {
    parse(text, { integersAsBigInt: 'asNeeded' });
    return undefined;
  } catch (error) {
    const { line, column } = error instanceof TomlError ? error : { line: 1, column: 1 };
    const linesBefore = text.split('\n', line - 1);
    return linesBefore.reduce((offset, { length }) => offset + length + 1, column - 1);
  }
}

/** The value that a text spells, if it is one value and nothing more. */
function valueOf(source: string): AST.TOMLContentNode | undefined {
  const line = `v=${source}`;
  const program = parseToml(line);
  const pair = typeof program === 'number' ? undefined : program.body[0].body[0];
  if (pair?.type !== 'TOMLKeyValue') return undefined;
  const [start, end] = pair.value.range;
  return end - start === source.length ? pair.value : undefined;
}

/** The content of a string that is given with its quotes. */
export function readString(source: string): string | undefined {
  const value = valueOf(source);
  return value?.type === 'TOMLValue' && value.kind === 'string' ? value.value : undefined;
}

export const isValue = (text: string): boolean =>
  /^(?:true|false|-?(?:0|[1-9]\d{0,14}))$/.test(text) || valueOf(text) !== undefined;
