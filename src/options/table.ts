import { inputError } from '../diagnostics/diagnostic.js';
import { parseEncoding } from '../files/encoding.js';
import { parseFileMode } from '../files/mode.js';
import { parseSet } from '../set/lines.js';
import { parseSyntax } from '../template/syntax.js';
import { NameList } from '../variables/name-list.js';
import { ESCAPE_NAMES, parseEscape } from './escape.js';
import { NoWarn } from './no-warn.js';
import { type Table, flag, keyword, oneOf } from './option.js';

const lines = (texts: string[]): string[] =>
  texts.flatMap((text) => text.split('\n').map((line) => line.trim())).filter(Boolean);

const names = (texts: string[]): NameList => new NameList(texts);

function parseValueFiles(texts: string[]): { name: string; path: string }[] {
  return lines(texts)
    .filter((line) => !line.startsWith('#'))
    .map((line, index) => {
      const [, name, path] = /^([A-Za-z_][\w.:-]*)\s*=\s*(.+)$/.exec(line) ?? [];
      if (name !== undefined && path !== undefined) return { name, path };
      throw inputError('bad-option', { rule: 'value-files', entry: index + 1 });
    });
}

/**
 * The options that the action, the command and the library share, under the action's names.
 * `npm run generate` writes them into `action.yml`, the README and the library's types.
 */
export const OPTIONS = {
  input: {
    type: 'list',
    placeholder: 'GLOB',
    filesOnly: true,
    libraryType: 'readonly string[] | string',
    description: 'The templates. One glob, `!exclusion` or `glob => output` a line.',
    help: 'The same as a FILE or GLOB argument.',
  },
  template: {
    type: 'document',
    placeholder: 'TEXT',
    filesOnly: true,
    description: "A template's text, in place of `input`. `output` names its file.",
    help: "A template's text, in place of a file.",
  },
  set: {
    type: 'list',
    placeholder: 'PATH=TEXT',
    libraryType: 'readonly string[] | string',
    parse: parseSet,
    description:
      'Values to change by their key, in files that need no references. One `path=text` a line.',
  },
  output: {
    type: 'text',
    placeholder: 'PATH',
    filesOnly: true,
    description:
      'A folder, a file or a pattern such as `out/**/*`. Without it, files are rendered in place.',
    help: 'Write to a folder, a file or a pattern such as out/**/*.',
  },
  'working-directory': {
    type: 'text',
    placeholder: 'DIR',
    filesOnly: true,
    description: 'The base of every relative path.',
  },
  allow: {
    type: 'list',
    placeholder: 'NAMES',
    parse: names,
    description: 'Names that may be substituted. Takes `*` patterns and `!` exclusions.',
  },
  secrets: {
    type: 'list',
    placeholder: 'NAMES',
    parse: names,
    description:
      'Names, not values, of secrets. They are allowed and may not be empty, and the action masks them.',
  },
  strict: {
    ...flag(
      '`true` fails on warnings. `all` also fails on notices, including those of later releases.',
    ),
    choices: ['all'],
    libraryType: 'boolean',
    help: 'Fail on warnings. With --strict=all, also fail on notices.',
  },
  variables: {
    type: 'list',
    placeholder: 'TEXT',
    libraryType: 'Readonly<Record<string, string | undefined>>',
    libraryNote: 'The values. They take the place of `process.env`, which is the default.',
    description:
      'Values as `NAME=value` lines, a YAML mapping or JSON. They win over the environment and files.',
  },
  'env-files': {
    type: 'list',
    placeholder: 'PATH',
    filesOnly: true,
    parse: lines,
    description: 'Files with values, one path a line. Later ones win.',
  },
  'value-files': {
    type: 'list',
    placeholder: 'NAME=PATH',
    filesOnly: true,
    parse: parseValueFiles,
    description: "Lines of `NAME=path`. A file's whole text is the value.",
  },
  syntax: {
    type: 'list',
    default: 'shell env',
    placeholder: 'LIST',
    libraryType: 'readonly string[] | string',
    parse: parseSyntax,
    description:
      'The references to recognise: `shell`, `braces`, `gnu`, `env`, `double-dollar`, `NAME` for bare words, or a pattern such as `#{NAME}#`.',
  },
  'match-names': keyword(['exact', 'loose'], 'Whether `db.host` may stand for `DB_HOST`'),
  'on-missing': keyword(['error', 'warn', 'keep', 'empty'], 'For a variable that is not set'),
  'on-empty': keyword(['warn', 'allow', 'error', 'keep'], 'For an empty value with no default'),
  'on-unlisted': keyword(
    ['auto', 'keep', 'warn', 'error'],
    'For a name outside `allow` and `secrets`',
  ),
  'on-no-files': {
    ...keyword(['error', 'warn', 'ignore'], 'For a line of `input` with no match'),
    filesOnly: true,
  },
  'no-warn': {
    type: 'list',
    placeholder: 'NAMES',
    parse: (texts: string[]) => new NoWarn(texts),
    description:
      "Warnings and notices to accept. Each entry is a variable's name, a code, or `code/NAME`.",
  },
  escape: {
    type: 'list',
    default: 'auto',
    choices: ESCAPE_NAMES,
    placeholder: 'FORMAT',
    libraryType: '`${string}=>${string}` | readonly string[]',
    parse: parseEscape,
    description: `The format to escape values for, or lines of \`glob => format\`: ${oneOf(ESCAPE_NAMES)}.`,
  },
  raw: {
    type: 'list',
    placeholder: 'NAMES',
    parse: names,
    description: 'Names whose values are inserted without escaping.',
  },
  recursive: flag('Also substitute references inside values.'),
  encoding: {
    type: 'text',
    default: 'auto',
    placeholder: 'NAME',
    filesOnly: true,
    parse: parseEncoding,
    description:
      "The templates' encoding, such as `windows-1252`. `auto` recognises UTF-8 and UTF-16.",
  },
  'file-mode': {
    type: 'text',
    placeholder: 'MODE',
    filesOnly: true,
    parse: parseFileMode,
    description: 'The mode of every file that is written, such as `600`.',
  },
  'dry-run': {
    ...flag(
      'Write nothing and list the variables. A problem in a template or a variable is a warning.',
    ),
    filesOnly: true,
  },
  check: { ...flag('A dry run that fails wherever the real run would.'), filesOnly: true },
} as const satisfies Table;

export const OPTION_NAMES = Object.keys(OPTIONS);
