import { library } from '../../parsers/libraries.js';

function read(text: string): Record<string, unknown> | number {
  const { parse, TomlError } = library('smol-toml');
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    const line = error instanceof TomlError ? error.line : 1;
    return text.split('\n', line - 1).join('\n').length + 1;
  }
}

export function readValue(source: string): unknown {
  const table = read(`v = ${source}`);
  return typeof table === 'object' && Object.keys(table).length === 1 ? table.v : undefined;
}

export function firstTomlError(text: string): number | undefined {
  const result = read(text);
  return typeof result === 'number' ? result : undefined;
}

/** Whether a text is one value, and nothing more. */
export function isValue(text: string): boolean {
  if (/^(?:true|false|-?(?:0|[1-9]\d{0,14}))$/.test(text)) return true;
  // Inside an array, a comment or a second value at its end shows.
  const items = text === text.trim() && readValue(`[${text},0]`);
  return Array.isArray(items) && items.length === 2 && readValue(text) !== undefined;
}
