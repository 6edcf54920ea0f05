import { OPTIONS, type Option } from '../../pipeline/options.js';

export interface Flag extends Option {
  short?: string;
}

const { 'env-files': envFile, output, ...shared } = OPTIONS;

export const FLAGS: Readonly<Record<string, Flag>> = {
  output: { ...output, short: 'o' },
  'in-place': { type: 'boolean', short: 'i', help: 'replace each file with its result' },
  env: { type: 'list', short: 'e', placeholder: 'NAME=value', help: 'give one value' },
  'env-file': envFile,
  ...shared,
  json: { type: 'boolean', help: 'print the report as JSON' },
  help: { type: 'boolean', short: 'h', help: 'print this help' },
  version: { type: 'boolean', short: 'v', help: 'print the version (also -V)' },
};

/** Other spellings of flags. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ['env-files', 'env-file'],
  ['V', 'version'],
]);
