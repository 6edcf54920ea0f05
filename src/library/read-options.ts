import { diagnostic } from '../diagnostics/diagnostic.js';
import { camelCase } from '../options/option.js';
import { OptionReader } from '../options/reader.js';
import { OPTION_NAMES } from '../options/table.js';
import type { Environment } from '../pipeline/sources.js';
import { closestName } from '../base/suggest.js';
import type { RenderOptions } from './options.js';

const KNOWN = [...OPTION_NAMES.map(camelCase), 'onWarning', 'onNotice'];

export interface LibraryOptions {
  reader: OptionReader;
  environment: Environment;
  overrides: Environment;
}

/** A misspelt `secrets` would quietly allow every name, so an unknown option is refused. */
export function readOptions(options: RenderOptions): LibraryOptions {
  const { variables = process.env, onWarning, onNotice, ...rest } = options;
  const given = (name: string): unknown => (rest as Record<string, unknown>)[camelCase(name)];
  const reader = new OptionReader(given, (name) => `The option ${camelCase(name)}`);
  for (const name of Object.keys(rest).filter((key) => !KNOWN.includes(key))) {
    reader.diagnostics.push(
      diagnostic('unknown-option', { given: name, suggestion: closestName(name, KNOWN) }),
    );
  }
  for (const [name, listener] of Object.entries({ onWarning, onNotice })) {
    if (listener != null && typeof listener !== 'function') reader.refuse(name, 'function');
  }
  if (variables === process.env) return { reader, environment: variables, overrides: {} };
  const isRecord = typeof variables === 'object' && variables !== null && !Array.isArray(variables);
  const entries = Object.entries<unknown>(isRecord ? variables : {}).filter(
    ([, value]) => value != null,
  );
  if (
    !isRecord ||
    entries.some(([, value]) => typeof value === 'object' || typeof value === 'function')
  ) {
    reader.refuse('variables', 'record');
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
