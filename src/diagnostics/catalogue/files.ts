import { LIMITS, type Limit } from '../../base/limits.js';
import { withCommas } from '../../base/text.js';
import {
  FLAG,
  NAME,
  NUMBER,
  OPTION_TEXT,
  PATH,
  QUOTE,
  TERM,
  optional,
  phrase,
} from '../argument-types.js';
import { entry } from '../entry.js';

const size = (limit: Limit): string => `the limit of ${LIMITS[limit] / 2 ** 20} MiB`;
const count = (limit: Limit): string => `the limit of ${withCommas(LIMITS[limit])}`;

export const LIMIT = phrase<Limit>({
  templateBytes: `The template is larger than ${size('templateBytes')}. Split it, or stream it through the envsubst command.`,
  resultBytes: `The result would be larger than ${size('resultBytes')}.`,
  yamlDocument: `This YAML document needs a parser and is larger than ${size('yamlDocument')}. Split it with ---, or set escape: none.`,
  valuesFile: `The variables are larger than ${size('valuesFile')}.`,
  depth: `Nesting or recursion goes deeper than ${count('depth')} levels.`,
  files: `The input matches more than ${count('files')} files.`,
  globAlternatives: `The braces of this glob give more than ${count('globAlternatives')} alternatives.`,
  names: `There are more than ${count('names')} different names.`,
  valuesToEscape: `This document has more than ${count('valuesToEscape')} values to escape. Split it, or set escape: none.`,
  escapedValue: `A value to escape is larger than ${size('escapedValue')}. List its name in raw, or set escape: none.`,
  operatorSteps: `Operators, filters and assignments in this template go through more than ${size('operatorSteps')} of text.`,
});

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EBUSY: 'it is locked, or is a mount point',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file stands where a folder is needed',
  EFBIG: 'the file is larger than the system allows',
  EIO: 'the disk reported an error',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'no space is left on the disk',
  ENOTDIR: 'a file stands where a folder is needed',
  EPERM: 'it is locked, or the operation is not permitted',
  EROFS: 'the file system is read-only',
  EXDEV: 'it is a mount point',
};

export const NO_CHECKOUT =
  'The workspace is empty. In a workflow, run actions/checkout before this step.';

export const FILE_CODES = {
  'no-files': entry({
    level: 'error',
    otherLevels: 'A warning under `on-no-files: warn`.',
    about:
      'A line of `input` matches no file. The message names a close path, a dot folder that wildcards skip, or an empty workspace.',
    remedy: 'Check the path and `working-directory`, or set `on-no-files`.',
    example: { with: { input: 'k8s/*.yaml' } },
    args: {
      glob: optional(OPTION_TEXT),
      looksLikeList: optional(FLAG),
      isEmpty: optional(FLAG),
      skippedFolder: optional(PATH),
      closest: optional(PATH),
    },
    message({ glob, looksLikeList, isEmpty, skippedFolder, closest }) {
      const fact = glob ? `No file matches the input "${glob}"` : 'input leaves no file to render';
      if (isEmpty) return `${fact}. ${NO_CHECKOUT}`;
      if (skippedFolder) {
        return `${fact}. Wildcards skip the folder ${skippedFolder}, where ${closest} would match. Name that folder in input.`;
      }
      if (looksLikeList) {
        return `${fact}. It looks like several paths, which go one on each line. Write "input: |" and below it one glob a line, with no quotes or separators.`;
      }
      const hint = closest ? `Did you mean ${closest}? ` : '';
      return `${fact}. ${hint}Check the path and working-directory, or set on-no-files.`;
    },
  }),
  'output-clash': entry({
    level: 'error',
    about: 'Two templates would be written to one file.',
    remedy: 'Make `output` a folder or a pattern.',
    example: {
      files: { 'a.yaml': 'a: 1', 'b.yaml': 'b: 2' },
      with: { input: '*.yaml', output: 'all.yml' },
    },
    args: { first: PATH, second: PATH, output: PATH },
    message: ({ first, second, output }) =>
      `${first} and ${second} would both be written to ${output}. Give each its own output, such as a folder or a pattern.`,
  }),
  'output-in-output': entry({
    level: 'error',
    about: 'One output would have to be the folder of another.',
    remedy: 'Change one of the two outputs.',
    example: {
      files: { 'a.tmpl': 'a: 1', 'b.tmpl': 'b: 2' },
      with: { input: 'a.tmpl => out/app\nb.tmpl => out/app/b.yaml' },
    },
    args: { outer: PATH, inner: PATH },
    message: ({ outer, inner }) =>
      `${outer} would be both a file and the folder of ${inner}. Change one of the two outputs.`,
  }),
  'output-needs-name': entry({
    level: 'error',
    about:
      '`template` and standard input have no file name, so their `output` cannot be a folder or a pattern.',
    remedy: 'Give `output` the path of one file.',
    example: { with: { template: 'a: 1', output: 'out/' } },
    args: { source: phrase({ template: 'template', stream: 'Standard input' }) },
    message: ({ source }) => `${source} has no name of its own, so output must name one file.`,
  }),
  'file-system': entry({
    level: 'error',
    otherLevels: 'A warning if only the JSON report cannot be saved.',
    about: 'The system refused to read or write a file.',
    remedy: 'Remove the cause that the message names.',
    example: { text: 'a: ${A}', with: { 'env-files': 'prod.env' } },
    args: {
      task: phrase({
        read: 'read the file',
        'read-folder': 'read the folder',
        write: 'write the file',
        restore: 'restore the file',
        'set-mode': 'give the file the mode that file-mode asks for',
        'clean-up': 'clean up the file',
        'start-journal': 'make the temporary file that cleanup needs',
        'write-journal': 'keep what cleanup needs in the temporary folder',
        'save-report': 'save the JSON report',
        'hold-results': 'hold the results in a temporary file',
        'read-input': 'read standard input',
        'write-output': 'write standard output',
      }),
      errorCode: TERM,
      backup: optional(PATH),
    },
    message: ({ task, errorCode, backup }) =>
      `Cannot ${task}: ${CAUSES[errorCode] ?? 'the system refused'} (${errorCode}).${backup ? ` Its old content is in ${backup}.` : ''}`,
  }),
  'not-a-file': entry({
    level: 'error',
    about: 'A folder, a pipe or a device stands where a result should be written.',
    remedy: 'Remove it, or choose another `output`.',
    example: { text: 'a: 1', files: { 'out/app.yaml/old': '' }, with: { output: 'out/' } },
    args: { isFolder: FLAG },
    message: ({ isFolder }) =>
      `Cannot write the file: ${isFolder ? 'a folder' : 'something that is not a regular file'} stands in its place.`,
  }),
  'bad-link': entry({
    level: 'error',
    about: 'A symbolic link leads out of the working directory, or links form a loop.',
    remedy: 'Name the real path, or exclude the link.',
    example: '`k8s/app.yaml` is a link to `/etc/passwd`.',
    args: { linkToOutside: optional(PATH) },
    message: ({ linkToOutside }) =>
      linkToOutside
        ? `The symbolic link ${linkToOutside} leads outside the working directory. Name the real path, or exclude the link.`
        : 'Its symbolic links form a loop.',
  }),
  'binary-file': entry({
    level: 'warning',
    about:
      'A file looks binary, though its name or its content suggests a template. Nothing in it is filled.',
    remedy: 'Save it as UTF-8, or exclude it.',
    example: '`app.yaml` holds a NUL byte.',
    args: {},
    message: () =>
      'This looks like binary data, so nothing in it was filled. If it is text, save it as UTF-8. If not, exclude it.',
  }),
  'bad-encoding': entry({
    level: 'error',
    about: "A file's bytes are not valid in its encoding.",
    remedy: 'Check `encoding`, or save the file as UTF-8.',
    example: 'A UTF-16 file has an odd number of bytes.',
    args: { encoding: optional(OPTION_TEXT) },
    message: ({ encoding }) =>
      encoding
        ? `The file has bytes that would not survive the encoding ${encoding}. Check encoding.`
        : 'The file is UTF-16, but ends in the middle of a character.',
  }),
  'cannot-encode': entry({
    level: 'error',
    about:
      "A value has a character that the file's encoding cannot hold, or the encoding is not known.",
    remedy: 'Save the template as UTF-8, or name its `encoding`.',
    example: { text: 'city: ${CITY}', with: { encoding: 'windows-1252' }, env: { CITY: 'Łódź' } },
    args: { name: optional(NAME), encoding: optional(QUOTE), isBroken: optional(FLAG) },
    message({ name = 'The template', encoding, isBroken }) {
      if (isBroken) return `${name} has half of a surrogate pair, which no encoding can hold.`;
      return encoding
        ? `${name} has a character that the encoding ${encoding} cannot hold. Save the template as UTF-8.`
        : `${name} is not ASCII, and the file is neither UTF-8 nor UTF-16. Set encoding to the one it has, such as windows-1252.`;
    },
  }),
  limit: entry({
    level: 'error',
    about: 'The input is past one of the [limits](files.md#limits).',
    remedy: 'Split the input.',
    example: 'A template is larger than 128 MiB.',
    args: { limit: LIMIT, glob: optional(OPTION_TEXT), inputLine: optional(NUMBER) },
    message: ({ limit, glob, inputLine }) =>
      `${glob ? `"${glob}": ` : ''}${inputLine ? `variables, line ${inputLine}: ` : ''}${limit}`,
  }),
  'too-many-problems': entry({
    level: 'warning',
    about: 'A run has more problems than a report holds.',
    remedy: 'Fix the first ones, and run again.',
    example: 'A run has more than 20,000 problems.',
    args: { count: NUMBER },
    message: ({ count }) => `${count} more problems are left out.`,
  }),
  interrupted: entry({
    level: 'error',
    about: 'A signal stopped the run. Every file that was replaced has been restored.',
    remedy: 'Run it again.',
    example: 'The job is cancelled while files are written.',
    args: { signal: TERM },
    message: ({ signal }) => `Stopped by ${signal}.`,
  }),
  crash: entry({
    level: 'error',
    otherLevels: 'A warning if the files were already written.',
    about:
      "envfill has a bug. The log shows the stack frames, without the exception's own message, which might quote a value.",
    remedy: 'Report it with those frames.',
    example: 'An unexpected exception.',
    args: { kind: TERM },
    message: ({ kind }) =>
      `envfill met an unexpected error (${kind}). Please report it with the stack frames below, and the template if you can.`,
  }),
};
