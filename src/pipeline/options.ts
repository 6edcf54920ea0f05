import { FORMAT_NAMES } from '../formats/index.js';

export interface Option {
  /** A `list` may be given as an array, or by repeating its flag. */
  type: 'text' | 'list' | 'keyword' | 'boolean';
  /** For a keyword, the first choice is the default. */
  choices?: readonly string[];
  default?: string;
  /** What stands for the value in the command's help. */
  placeholder?: string;
  help: string;
}

const keyword = <const Choices extends readonly string[]>(
  choices: Choices,
  help: string,
): Option & { choices: Choices } => ({ type: 'keyword', choices, default: choices[0] ?? '', help });

const flag = (help: string): Option => ({ type: 'boolean', default: 'false', help });

/** The options that the action, the command and the library share, under the action's names. */
export const OPTIONS = {
  input: { type: 'list', placeholder: 'GLOB', help: 'the same as a FILE or GLOB argument' },
  output: { type: 'text', placeholder: 'PATH', help: 'write to a folder, a file or a pattern' },
  'working-directory': { type: 'text', placeholder: 'DIR', help: 'the base of relative paths' },
  allow: { type: 'list', placeholder: 'NAMES', help: 'substitute only these names' },
  secrets: {
    type: 'list',
    placeholder: 'NAMES',
    help: 'allow these too, as strings that may not be empty',
  },
  variables: {
    type: 'list',
    placeholder: 'TEXT',
    help: 'values as NAME=value lines, YAML or JSON',
  },
  'env-files': { type: 'list', placeholder: 'PATH', help: 'read values from a file' },
  syntax: {
    type: 'list',
    default: 'shell env',
    placeholder: 'LIST',
    help: 'shell, braces, gnu, env, double-dollar, or a pattern such as #{NAME}#',
  },
  'on-missing': keyword(['error', 'warn', 'keep', 'empty'], 'for a variable that is not set'),
  'on-empty': keyword(['allow', 'error'], 'for an empty value with no default'),
  'on-unlisted': keyword(['auto', 'keep', 'warn', 'error'], 'for a name outside the lists'),
  'on-no-files': keyword(['error', 'warn', 'ignore'], 'for a glob with no match'),
  escape: keyword(['auto', 'none', ...FORMAT_NAMES], 'the format to escape values for'),
  raw: { type: 'list', placeholder: 'NAMES', help: 'insert these values without escaping' },
  recursive: flag('also substitute references inside values'),
  encoding: { type: 'text', default: 'auto', placeholder: 'NAME', help: "the templates' encoding" },
  'dry-run': flag('write nothing, and list the variables'),
  check: flag('a dry run that fails where the real run would'),
} as const satisfies Record<string, Option>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];
