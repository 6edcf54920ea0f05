import type { Option } from '../../options/option.js';
import { OPTIONS, PREVIEW } from '../../options/table.js';

export interface Flag extends Option {
  short?: string;
}

/** The flags that only the command has. */
export const OWN_FLAGS = {
  'in-place': {
    group: 'Common',
    type: 'boolean',
    short: 'i',
    description: 'Replace each file with its result.',
  },
  env: {
    group: 'Common',
    type: 'list',
    short: 'e',
    placeholder: 'NAME=value',
    description: 'Set one variable. It overrides all other values.',
  },
  help: { group: 'Common', type: 'boolean', short: 'h', description: 'Print this help.' },
  version: {
    group: 'Common',
    type: 'boolean',
    short: 'v',
    description: 'Print the version (also -V).',
  },
  preview: {
    ...PREVIEW,
    help: 'Show each line that received a value, on standard error. Secrets are ***. Other values are shown.',
  },
  json: {
    group: 'Seeing the result',
    type: 'boolean',
    description: 'Print the report as JSON, instead of the results or the table.',
  },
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
