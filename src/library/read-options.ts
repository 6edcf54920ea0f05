import { camelCase } from '../options/option.js';
import { OptionReader } from '../options/reader.js';
import { OPTION_NAMES } from '../options/table.js';
import type { Environment } from '../pipeline/sources.js';
import { closestName } from '../variables/suggest.js';
import type { RenderOptions } from './options.js';

const KNOWN = [...OPTION_NAMES.map(camelCase), 'onWarning'];

export interface LibraryOptions {
  reader: OptionReader;
  environment: Environment;
  overrides: Environment;
}

/** A misspelt `secrets` would quietly allow every name, so an unknown option is refused. */
export function readOptions(options: RenderOptions): LibraryOptions {
  const { variables = process.env, onWarning, ...rest } = options;
  const given = (name: string): unknown => (rest as Record<string, unknown>)[camelCase(name)];
  const reader = new OptionReader(given, (name) => `The option ${camelCase(name)}`);
  for (const name of Object.keys(rest).filter((key) => !KNOWN.includes(key))) {
    const close = closestName(name, KNOWN);
    const message = `${name} is not an option.${close === undefined ? '' : ` Did you mean ${close}?`}`;
    reader.problems.push({ level: 'error', message });
  }
  if (onWarning != null && typeof onWarning !== 'function')
    reader.refuse('on-warning', 'takes a function');
  if (variables === process.env) return { reader, environment: variables, overrides: {} };
  const isRecord = typeof variables === 'object' && variables !== null && !Array.isArray(variables);
  const entries = Object.entries<unknown>(isRecord ? variables : {}).filter(
    ([, value]) => value != null,
  );
  if (
    !isRecord ||
    entries.some(([, value]) => typeof value === 'object' || typeof value === 'function')
  ) {
    reader.refuse('variables', 'takes a record of strings');
  }
  const pick = (ofRunner: boolean): Environment =>
    Object.fromEntries(
      entries
        .filter(([name]) => name.startsWith('ACTIONS_') === ofRunner)
        .map(([name, value]) => [name, String(value)]),
    );
  // The record is often a copy of the environment, whose credentials must stay blocked.
  return { reader, environment: pick(true), overrides: pick(false) };
}
