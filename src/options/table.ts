import { inputError } from '../diagnostics/diagnostic.js';
import { parseEncoding } from '../files/encoding.js';
import { parseFileMode } from '../files/mode.js';
import { parseImages, parseSet } from '../set/lines.js';
import { parseSyntax } from '../template/syntax.js';
import { lineEntriesOf } from '../variables/list-entries.js';
import { NameList, parseSecrets } from '../variables/name-list.js';
import { ESCAPE_NAMES, parseEscape } from './escape.js';
import { NoWarn } from './no-warn.js';
import { type Table, flag, keyword, oneOf } from './option.js';

const names = (texts: string[]): NameList => new NameList(texts);

function parseValueFiles(texts: string[]): { name: string; path: string }[] {
  return lineEntriesOf(texts)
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
    group: 'Common',
    type: 'list',
    placeholder: 'GLOB',
    filesOnly: true,
    libraryType: 'readonly string[] | string',
    description:
      'The files to fill, one on each line: a path, a folder or a glob. `!glob` excludes files, and `glob => output` gives a line its own output.',
    help: 'The same as a FILE or GLOB argument.',
  },
  output: {
    group: 'Common',
    type: 'text',
    placeholder: 'PATH',
    filesOnly: true,
    description:
      'Where to write: a folder, a file, or a pattern such as `out/**/*`. By default, each file is replaced by its result.',
    help: 'Write to a folder, a file, or a pattern such as out/**/*.',
  },
  allow: {
    group: 'Common',
    type: 'list',
    placeholder: 'NAMES',
    parse: names,
    description:
      'The variables to fill. References to other names stay as they are. `APP_*` matches many names, and `!NAME` excludes one.',
  },
  secrets: {
    group: 'Common',
    type: 'list',
    placeholder: 'NAMES',
    parse: parseSecrets,
    description:
      'The names of the secrets to fill, not their values. The action masks them. An empty secret counts as missing.',
    help: 'The names of the secrets to fill, not their values. A preview hides them. An empty secret counts as missing.',
  },
  strict: {
    ...flag(
      'Common',
      '`true` fails on warnings. `all` also fails on notices, including those that later releases add.',
    ),
    choices: ['all'],
    libraryType: 'boolean',
    help: 'Fail on warnings. With --strict=all, also fail on notices.',
  },

  'dry-run': {
    ...flag(
      'Seeing the result',
      'Write nothing. List the variables, and print a step to paste. A problem in a template or a variable is only a warning.',
    ),
    filesOnly: true,
    help: 'Write nothing, and list the variables. A problem in a template or a variable is only a warning.',
    libraryNote: 'Write nothing. A problem in a template or a variable is only a warning.',
  },
  check: {
    ...flag('Seeing the result', 'Write nothing, but fail where a real run would fail.'),
    filesOnly: true,
  },

  template: {
    group: 'Templates and escaping',
    type: 'document',
    placeholder: 'TEXT',
    filesOnly: true,
    description: 'The text of a template, instead of `input`. `output` names the file to write.',
    help: 'The text of a template, instead of a file.',
  },
  set: {
    group: 'Templates and escaping',
    type: 'list',
    placeholder: 'PATH=TEXT',
    libraryType: 'readonly string[] | string',
    parse: (texts: string[]) => (texts.length > 0 ? parseSet(texts) : undefined),
    description:
      'Change values by key, one `path=text` on each line, such as `image.tag=${TAG}`. The files need no references.',
    help: 'Change a value by key, such as image.tag=${TAG}. The files need no references.',
  },
  images: {
    group: 'Templates and escaping',
    type: 'list',
    placeholder: 'IMAGE',
    libraryType: 'readonly string[] | string',
    parse: (texts: string[]) => (texts.length > 0 ? parseImages(texts) : undefined),
    description:
      'Change container images by name, one on each line, such as `ghcr.io/acme/shop:${TAG}`. `old-name=image` also changes the name. The files need no references.',
    help: 'Change a container image by name, such as ghcr.io/acme/shop:${TAG}. OLD-NAME=IMAGE also changes the name.',
  },
  syntax: {
    group: 'Templates and escaping',
    type: 'list',
    default: 'shell env',
    placeholder: 'LIST',
    libraryType: 'readonly string[] | string',
    parse: parseSyntax,
    description:
      'How references are written: `shell`, `braces`, `gnu`, `env`, `double-dollar`, `NAME` for bare words, or a pattern such as `#{NAME}#`.',
  },
  escape: {
    group: 'Templates and escaping',
    type: 'list',
    default: 'auto',
    choices: ESCAPE_NAMES,
    placeholder: 'FORMAT',
    libraryType: '`${string}=>${string}` | readonly string[]',
    parse: parseEscape,
    description: `The format to escape values for: ${oneOf(ESCAPE_NAMES)}. A line \`glob => format\` sets it for some files.`,
  },
  raw: {
    group: 'Templates and escaping',
    type: 'list',
    placeholder: 'NAMES',
    parse: names,
    description: 'The variables to insert without escaping.',
  },

  variables: {
    group: 'Values',
    type: 'list',
    placeholder: 'TEXT',
    libraryType: 'Readonly<Record<string, string | undefined>>',
    libraryNote: 'The values. Defaults to `process.env`.',
    description:
      'Values, as `NAME=value` lines, YAML or JSON. They override the environment and the files.',
  },
  'env-files': {
    group: 'Values',
    type: 'list',
    placeholder: 'PATH',
    filesOnly: true,
    parse: lineEntriesOf,
    description:
      'Files with values, one path on each line. A file overrides the environment and earlier files.',
    help: 'A file with values. It overrides the environment and earlier files.',
  },
  'value-files': {
    group: 'Values',
    type: 'list',
    placeholder: 'NAME=PATH',
    filesOnly: true,
    parse: parseValueFiles,
    description: 'One `NAME=path` on each line. The whole text of the file is the value.',
    help: 'Use the whole text of a file as a value.',
  },
  'match-names': keyword(
    'Values',
    ['exact', 'loose'],
    '`exact` or `loose`. With `loose`, a reference to `db.host` finds `DB_HOST`.',
  ),
  recursive: flag('Values', 'Also fill references inside values.'),

  'working-directory': {
    group: 'Files',
    type: 'text',
    placeholder: 'DIR',
    filesOnly: true,
    description: 'The folder that relative paths start from.',
  },
  encoding: {
    group: 'Files',
    type: 'text',
    default: 'auto',
    placeholder: 'NAME',
    filesOnly: true,
    parse: parseEncoding,
    description:
      'The encoding of the templates, such as `windows-1252`. `auto` detects UTF-8 and UTF-16.',
  },
  'file-mode': {
    group: 'Files',
    type: 'text',
    placeholder: 'MODE',
    filesOnly: true,
    parse: parseFileMode,
    description: 'The permissions of the files that are written, such as `600`.',
  },

  'no-warn': {
    group: 'Errors, warnings and notices',
    type: 'list',
    placeholder: 'NAMES',
    parse: (texts: string[]) => new NoWarn(texts),
    description:
      'The warnings and notices to silence. Each entry is the name of a variable, a code, or `code/NAME`.',
  },
  'on-missing': keyword(
    'Errors, warnings and notices',
    ['error', 'warn', 'keep', 'empty'],
    'What to do when a variable is not set. `error` fails, `keep` keeps the reference, `warn` keeps it and warns, and `empty` writes nothing.',
  ),
  'on-empty': keyword(
    'Errors, warnings and notices',
    ['warn', 'allow', 'error', 'keep'],
    'What to do with an empty value that has no default. `allow` writes it, `warn` writes it and warns, and `error` fails. `keep` keeps the reference, or the old value in `set`.',
  ),
  'on-unlisted': keyword(
    'Errors, warnings and notices',
    ['auto', 'keep', 'warn', 'error'],
    'What to do with a name that is not in `allow` or `secrets`. `auto` reports it if it may be yours, `keep` is silent, `warn` always warns, and `error` fails.',
  ),
  'on-no-files': {
    ...keyword(
      'Errors, warnings and notices',
      ['error', 'warn', 'ignore'],
      'What to do when a line of `input` matches no file: `error`, `warn` or `ignore`.',
    ),
    filesOnly: true,
    help: 'What to do when a FILE or GLOB matches no file: error, warn or ignore.',
  },
} as const satisfies Table;

/** For the action and the command. The library has no log to show it in. */
export const PREVIEW = flag(
  'Seeing the result',
  'Show each line that received a value, in the log and the job summary. Declared secrets, and values that look secret, are `***`. All else is shown.',
);

export const OPTION_NAMES = Object.keys(OPTIONS);
