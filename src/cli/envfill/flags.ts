import type { Option } from '../../options/option.js';
import { OPTIONS } from '../../options/table.js';

export interface Flag extends Option {
  short?: string;
}

/** The flags that only the command has. */
export const OWN_FLAGS = {
  'in-place': { type: 'boolean', short: 'i', description: 'Replace each file with its result.' },
  env: { type: 'list', short: 'e', placeholder: 'NAME=value', description: 'Give one value.' },
  json: { type: 'boolean', description: 'Print the report as JSON.' },
  help: { type: 'boolean', short: 'h', description: 'Print this help.' },
  version: { type: 'boolean', short: 'v', description: 'Print the version (also -V).' },
} as const satisfies Record<string, Flag>;

export const FLAGS: Readonly<Record<string, Flag>> = {
  ...OPTIONS,
  output: { ...OPTIONS.output, short: 'o' },
  ...OWN_FLAGS,
};

/** Other spellings of flags. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  // Node reads a file of this flag for itself, so the manual shows the other spelling.
  ['env-file', 'env-files'],
  ['V', 'version'],
]);
