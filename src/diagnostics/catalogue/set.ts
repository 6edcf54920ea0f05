import { LIMITS } from '../../base/limits.js';
import { FLAG, NUMBER, OPTION_TEXT, QUOTE, TERM, optional, phrase } from '../argument-types.js';
import { entry } from '../entry.js';
import { OPTION } from './options.js';

/** A line of `set`. Its path is left out where it may be part of a pasted value. */
const LINE = { path: optional(OPTION_TEXT), lineNumber: NUMBER };
const pathOf = (line: { path?: string; lineNumber: number }): string =>
  line.path ?? `The path of line ${line.lineNumber}`;

export const SET_CODES = {
  'bad-set-line': entry({
    level: 'error',
    about:
      'A line of `set` is not `path=text`. The line is not shown, as it may be part of a pasted value.',
    remedy: 'Correct the [path](set.md#paths). Pass a value with several lines as a variable.',
    example: { text: 'tag: old', with: { set: 'tag: new' } },
    args: {
      ...OPTION,
      line: optional(NUMBER),
      column: optional(NUMBER),
      reason: phrase({
        empty: 'has no line of path=text',
        'no-equals': 'is not path=text. Pass a value with several lines as a variable',
        'no-text': 'is not path=text',
        brackets: 'has brackets that are none of [0], ["key"] and [key=value]',
        'empty-key': 'has a path with an empty key',
        'no-dot': 'has a path that goes on with no dot',
        'too-long': `has a path of more than ${LIMITS.depth} keys`,
      }),
    },
    message: ({ option, reason, line, column }) =>
      `${option} ${reason}${line ? ` (line ${line}, column ${column})` : ''}.`,
  }),
  'path-not-found': entry({
    level: 'error',
    about: 'No file has the path.',
    remedy: 'Correct the path. To add it, start its line with `+`.',
    example: { text: 'image:\n  tag: old', with: { set: 'image.tga=v2' } },
    args: { ...LINE, closest: optional(QUOTE), canAdd: FLAG },
    message: (args) =>
      `${pathOf(args)} is in no file.${args.closest ? ` The closest is ${args.closest}.` : ''}${args.canAdd ? ' To add it, start its line with +.' : ''}`,
  }),
  'cannot-set': entry({
    level: 'error',
    about: 'The path leads to something that `set` cannot change or add to.',
    remedy: 'Give a path that leads to one value.',
    example: { text: 'base: &tag old\ntag: *tag', with: { set: 'tag=v2' } },
    args: {
      ...LINE,
      otherLine: optional(NUMBER),
      reason: phrase({
        alias:
          'it goes through an alias, whose value other keys share. Set that value where its anchor is',
        'several-match': 'several elements match. Choose with [key=value] or [0]',
        'several-take': 'several elements could take it. Choose with [key=value] or [0]',
        'through-scalar': 'it goes through a value that has no keys',
        'through-map': 'it goes through a map, which cannot take it',
        'through-list': 'it goes through a list, which cannot take it',
        gap: 'its index would leave a gap in the list',
        replaced: 'line {line} replaces what holds it',
        invalid: 'the file would not be valid with it',
        needed: 'the rest of the file needs what it would replace',
        document: 'it leads to the whole document',
        section: 'it leads to a section, and not to a value',
        table: 'it leads to a table, and not to a value',
        elements: 'it leads to an element that holds elements, and not to a text',
        'no-colon': 'its key has no colon',
        'env-name': 'it is not a name that an env file can hold',
        'ini-key': 'it is not a key that an ini file can hold',
        'table-array': 'a table cannot be added to an array of tables',
        'table-list': 'a list cannot be added to this table',
        'xml-element': 'in XML only an attribute can be added',
      }),
    },
    message: (args) =>
      `${pathOf(args)} cannot be set, as ${args.reason.replace('{line}', String(args.otherLine))}.`,
  }),
  'no-keys': entry({
    level: 'error',
    about: 'A file of `input` is in a format that has no keys.',
    remedy: 'Name a format with keys in `escape`, or exclude the file.',
    example: { file: 'notes.txt', text: 'tag: old', with: { set: 'tag=v2' } },
    args: { format: optional(TERM), isBinary: optional(FLAG) },
    message({ format, isBinary }) {
      if (isBinary)
        return 'This looks like binary data, which has no keys to set. Exclude the file.';
      const fact = format ? `A ${format} file has no keys` : "This file's format is not known";
      return `${fact}, so set cannot change it. Name a format with keys in escape, or exclude the file.`;
    },
  }),
  'invalid-document': entry({
    level: 'error',
    about: 'A file of `input` does not parse, so `set` cannot find its keys.',
    remedy: 'Correct the file, or exclude it.',
    example: { file: 'app.json', text: '{"tag": }', with: { set: 'tag=v2' } },
    args: { format: TERM },
    message: ({ format }) =>
      `This is not valid ${format}, so set cannot find its keys. Correct it, or exclude the file.`,
  }),
};
