import {
  FLAG,
  NAME,
  NUMBER,
  OPTION_TEXT,
  TERM,
  listOf,
  optional,
  phrase,
} from '../argument-types.js';
import { entry } from '../entry.js';
import { NO_CHECKOUT } from './files.js';

/** How the user knows the option, such as `--on-missing`. The reader of options adds it. */
export const OPTION = { option: optional(TERM) };

export const OPTION_CODES = {
  'bad-option': entry({
    level: 'error',
    about:
      'An option has a value that it does not take. The value is not shown, as it may be a secret.',
    remedy: 'Give one of the values that the message names.',
    example: { text: 'a: 1', with: { 'on-missing': 'skip' } },
    args: {
      ...OPTION,
      choices: optional(listOf(TERM)),
      entry: optional(NUMBER),
      rule: phrase({
        choice: 'must be one of: {choices}',
        string: 'takes a string',
        strings: 'takes an array of strings',
        record: 'takes a record of strings',
        function: 'takes a function',
        'files-only': 'is only for renderFiles',
        'input-required': 'is required. Give it the globs of your files, or give template',
        'template-with-input': 'takes the place of input. Give one of them',
        'template-with-set': 'cannot go with set or images, which change the files of input',
        encoding:
          'must be auto or the name of an encoding, such as utf-8, utf-16le, windows-1252 or shift_jis',
        'file-mode': 'must be three octal digits, such as 600',
        escape: 'must be one of: {choices}, or lines of glob => format',
        'escape-lines': 'takes at most one line with no glob',
        'escape-glob': 'needs a glob before each =>',
        syntax: 'takes {choices}, NAME, or delimiters around NAME such as #{NAME}#',
        'syntax-gnu': 'takes gnu or one of shell and braces, as they read $ differently',
        'syntax-double-dollar': 'takes double-dollar only together with shell or braces',
        'value-files': 'takes lines of NAME=path, and entry {entry} is none',
        names:
          'takes names, * patterns and !exclusions, never values, and entry {entry} is none of them',
        'secret-values':
          'takes only names, and it has values too. Move the values to the environment (env: in a workflow), and keep the names here',
        'unknown-code': 'takes code/NAME, and entry {entry} does not start with a code',
      }),
    },
    message: ({ option, rule, choices = [], entry }) =>
      `${option} ${rule.replace('{choices}', choices.join(', ')).replace('{entry}', String(entry))}.`,
  }),
  'bad-input-line': entry({
    level: 'error',
    about: 'A line of `input` has `=>` with nothing on one side.',
    remedy: 'Write `glob => output`.',
    example: { with: { input: 'app.tmpl =>' } },
    args: { line: OPTION_TEXT },
    message: ({ line }) => `input "${line}": => needs a glob before it and an output after it.`,
  }),
  'no-working-directory': entry({
    level: 'error',
    about: '`working-directory` does not exist, or is not a folder.',
    remedy: 'Correct the path. It is relative to the workspace.',
    example: { text: 'a: 1', with: { 'working-directory': 'deploy' } },
    args: { path: OPTION_TEXT, isEmpty: optional(FLAG) },
    message: ({ path, isEmpty }) =>
      `working-directory "${path}" is not a folder. ${isEmpty ? NO_CHECKOUT : 'Correct the path.'}`,
  }),
  'misspelt-input': entry({
    level: 'notice',
    about:
      "The step has an input that is nearly one of envfill's, and so has no effect. A variable such as `INPUT_SECRET` draws no notice if a list or a template uses it.",
    remedy: "Correct the input's name.",
    example: { text: 'a: 1', with: { dry_run: 'true' } },
    args: { name: NAME, suggestion: TERM },
    message: ({ name, suggestion }) =>
      `"${name.replace(/^INPUT_/, '').toLowerCase()}" is not an input of envfill, so it has no effect. Did you mean ${suggestion}?`,
    mayBeRight: false,
  }),
  'template-is-path': entry({
    level: 'warning',
    about: '`template` holds only the path of a file. That path becomes the text of the result.',
    remedy: 'Give the path as `input`.',
    example: { files: { 'app.tmpl': 'a: 1' }, with: { template: 'app.tmpl', output: 'app.yaml' } },
    args: {},
    message: () =>
      "template is the path of a file, so the result is that path and not the file's text. To fill the file, give its path as input.",
    mayBeRight: true,
  }),
  'unknown-option': entry({
    level: 'error',
    about: 'The command or the library was given an option that it does not have.',
    remedy: 'Correct its name.',
    example: '`envfill --dryrun`',
    args: { given: OPTION_TEXT, suggestion: optional(TERM), help: optional(TERM) },
    message({ given, suggestion, help }) {
      const hint = suggestion ? ` Did you mean ${suggestion}?` : help ? ` See ${help}.` : '';
      return `${given} is not an option.${hint}`;
    },
  }),
  usage: entry({
    level: 'error',
    about: "The command's arguments do not fit together. The exit status is 2.",
    remedy: 'See `envfill --help`.',
    example: '`envfill -i -o out.yaml app.yaml`',
    args: {
      flag: optional(OPTION_TEXT),
      rule: phrase({
        'needs-value': 'needs a value.',
        assignment: '-e (--env) takes NAME=value.',
        'stream-with-files': '- (standard input) cannot be mixed with files.',
        'in-place-with-output': '-i (--in-place) and -o (--output) exclude each other.',
        'in-place-with-stream': '-i (--in-place) needs a file.',
      }),
    },
    message: ({ flag, rule }) => (flag ? `${flag} ${rule}` : rule),
  }),
};
