import { FLAG, NAME, NUMBER, SPELLING, TERM, optional, phrase } from '../argument-types.js';
import { entry } from '../entry.js';
import { LIMIT } from './files.js';

/** What the escaper adds to every message about a value. */
export const VALUE = {
  name: NAME,
  /** False for the author's own text in `set`, which has no name to list. */
  isVariable: FLAG,
  /** The `escape` that would be exact, where the format is only inferred. */
  inferred: optional(TERM),
  /** It is written as it is, though it cannot be escaped. */
  isKept: optional(FLAG),
};

interface Value {
  name: string;
  isVariable: boolean;
  inferred?: string;
  isKept?: boolean;
}

export const useRaw = ({ name, isVariable }: Value): string =>
  isVariable ? `list ${name} in raw` : 'pass it as a variable, and list that in raw';

const keptAnyway = ({ isKept, inferred }: Value): string =>
  isKept ? ` It is written as it is${inferred ? `; escape: ${inferred} refuses it` : ''}.` : '';

const NAME_THE_FORMAT = phrase({
  file: 'To have it escaped, name the format, as in escape: yaml. If the file needs no escapes, set escape: none',
  key: 'To have it escaped, give its key the extension of a format that envfill knows',
  block: 'To have it escaped for the file that its key names, set escape: kubernetes',
});

export const ESCAPING_CODES = {
  'type-guess': entry({
    level: 'warning',
    about:
      'An unquoted value was quoted to keep it a string. You may have meant a number, a boolean or a list.',
    remedy:
      'Quote the reference to confirm it. If the value is a boolean or a list, list its name in `raw`.',
    example: { text: 'version: ${VERSION}', env: { VERSION: '1.10' } },
    args: { ...VALUE, isOldValue: FLAG, offersRaw: FLAG },
    message: (args) =>
      `${args.name} was quoted to keep it one string, which is a guess. Quote ${args.isOldValue ? 'the old value' : 'the reference'} to confirm it${args.offersRaw ? `, or ${useRaw(args)} to insert it as it is` : ''}.`,
    mayBeRight: true,
    oncePerRun: true,
  }),
  'cannot-escape': entry({
    level: 'error',
    about: 'A value has special characters, and stands where the format has no way to escape them.',
    remedy: 'Put the reference in a string. If the value is code, list its name in `raw`.',
    example: {
      file: 'run.sh',
      text: 'echo ${NOTE}',
      with: { escape: 'shell' },
      env: { NOTE: 'a; b' },
    },
    args: {
      ...VALUE,
      reason: phrase({
        code: 'it stands outside any string',
        comment: 'it would end the comment that it stands in',
        'here-document': 'it stands in a here-document',
        'raw-string': 'it stands in a raw string',
        'regular-expression': 'it stands in a regular expression',
        expansion: "it stands in one of the shell's own expansions",
        'outside-php': 'it stands outside <?php',
        tag: 'it stands in a tag, outside quotes',
        style: 'it stands in a style element',
        'other-language': 'it stands in another language inside HTML',
        'xml-markup': 'it stands in XML markup',
        'outside-scalar': 'it stands outside any YAML scalar',
        'no-assignment': 'its line is not NAME=value',
        'env-name': 'it would be part of a name',
        unclosed:
          'its place is unclear: a string, a comment or a bracket of the template is not closed',
      }),
    },
    message: (args) =>
      `${args.name} cannot be escaped, as ${args.reason}. To insert it as it is, ${useRaw(args)}, or set escape: none.${keptAnyway(args)}`,
  }),
  'invalid-template': entry({
    level: 'error',
    about:
      "A value needs escaping, and the template does not parse, so the value's place is not known.",
    remedy:
      'Correct the template at the place that the message gives. For a Helm chart, change `values.yaml` with `set`.',
    example: { text: 'title: ${TITLE}\nports: [80', env: { TITLE: 'Shop: beta' } },
    args: { ...VALUE, language: TERM, errorLine: optional(NUMBER), isHelm: optional(FLAG) },
    message(args) {
      const { name, language, errorLine, isHelm } = args;
      const where = errorLine ? ` at line ${errorLine}` : '';
      const remedy = isHelm
        ? "It is a Helm template: put the value in the chart's values.yaml with set"
        : 'Correct the template';
      return `${name} cannot be escaped, as the template is not valid ${language}${where}. ${remedy}. To insert the value as it is, ${useRaw(args)}, or set escape: none.${keptAnyway(args)}`;
    },
  }),
  'needs-quotes': entry({
    level: 'error',
    otherLevels: 'A warning for a number that only Go reads as one.',
    about:
      'A YAML value would need quotes, but stands in an unquoted key or alone on a line, where it may be meant as YAML.',
    remedy: 'Quote the reference if it is a string. If it is YAML, use the `indent` filter.',
    example: { text: 'resources:\n  ${LIMITS}', env: { LIMITS: 'cpu: 1\nmemory: 1Gi' } },
    args: {
      ...VALUE,
      where: phrase({ key: 'in an unquoted key', alone: 'alone on a line' }),
      indented: optional(SPELLING),
    },
    message: (args) =>
      `${args.name} would need quotes, but stands ${args.where}. Quote the reference if it is a string. If it is YAML, ${useRaw(args)}${args.indented ? `, or write ${args.indented} for several lines` : ''}.${keptAnyway(args)}`,
  }),
  'line-break': entry({
    level: 'error',
    about: 'A line break in a value would start a new entry of an env or ini file.',
    remedy:
      "Use the `trim` or `base64` filter. If an env file's reader takes quotes, set `escape: dotenv`.",
    example: { file: '.env', text: 'KEY=${KEY}', env: { KEY: 'one\ntwo' } },
    args: {
      ...VALUE,
      quoting: optional(
        phrase({ dotenv: 'Set escape: dotenv', quotes: 'Put the reference in double quotes' }),
      ),
    },
    message: (args) =>
      `${args.name} has a line break, which would start a new entry. ${args.quoting ? `${args.quoting} if the file's reader takes quotes, use` : 'Use'} the trim or base64 filter, or ${useRaw(args)}.${keptAnyway(args)}`,
  }),
  'after-backslash': entry({
    level: 'error',
    about:
      "The template has a backslash right before the reference, which would escape the value's first character.",
    remedy: 'Double the backslash.',
    example: { file: 'app.json', text: '{"dir": "C:\\${DIR}"}', env: { DIR: 'temp' } },
    args: VALUE,
    message: (args) =>
      `${args.name} follows a backslash that would change its first character. Double the backslash, or set escape: none.${keptAnyway(args)}`,
  }),
  'control-character': entry({
    level: 'error',
    otherLevels: 'A warning for a NUL in a program.',
    about: 'A value has a control character that the format cannot hold.',
    remedy: 'Remove it, or use the `base64` filter.',
    example: { file: 'app.xml', text: '<a>${KEY}</a>', with: { variables: '{"KEY": "\\u0001"}' } },
    args: {
      ...VALUE,
      what: phrase({
        xml: 'a control character that XML cannot hold',
        nul: 'a NUL, which no reader takes',
      }),
    },
    message: (args) =>
      `${args.name} has ${args.what}. Remove it, or use the base64 filter.${keptAnyway(args)}`,
  }),
  'invalid-raw-value': entry({
    level: 'error',
    about: 'A value is inserted raw, and with it the file no longer parses.',
    remedy: 'Correct the value, or take its name out of `raw`.',
    example: { text: 'ports: ${PORTS}', with: { raw: 'PORTS' }, env: { PORTS: '[80, 443' } },
    args: { ...VALUE, format: TERM },
    message: (args) =>
      `${args.name} is inserted raw, and with it the file is no longer valid ${args.format}. Correct the value, or have it escaped by taking away raw.${keptAnyway(args)}`,
  }),
  'ambiguous-value': entry({
    level: 'warning',
    about:
      'The format is inferred, and the value is valid as it is, though the reader will change it. It is left unchanged.',
    remedy: 'To have it escaped, name the format in `escape`. To keep it, list its name in `raw`.',
    example: { file: 'run.sh', text: 'DATA="${DATA_DIR}"', env: { DATA_DIR: '$HOME/data' } },
    args: {
      ...VALUE,
      fact: phrase({
        escaped: 'looks escaped already',
        references: "holds what the file's reader takes for a reference of its own",
        markup: 'holds markup',
        command: 'holds a command, which will run',
        bare: 'stands outside any string',
      }),
    },
    message(args) {
      const fact = `${args.name} ${args.fact}, so it is written as it is.`;
      return args.inferred
        ? `${fact} To have it escaped, set escape: ${args.inferred} for this file. To keep it as it is, ${useRaw(args)}.`
        : `${fact} If it is meant as plain text, put the reference in quotes or escape the value yourself.`;
    },
  }),
  'escaped-command': entry({
    level: 'warning',
    about:
      'A value in an inferred shell script holds `$(…)` or a backtick. It is escaped, so the command will not run.',
    remedy: 'Set `escape: shell` to confirm it. To have it run, list its name in `raw`.',
    example: { file: 'run.sh', text: 'WHEN="${WHEN}"', env: { WHEN: '$(date)' } },
    args: { ...VALUE, format: optional(TERM) },
    message: (args) =>
      `${args.name} holds a command, which is escaped and will not run. If that is meant, set escape: ${args.format} for this file. To have it run, ${useRaw(args)}.`,
  }),
  'double-escape': entry({
    level: 'warning',
    about: 'A value is escaped by the `json` filter, and again for the string that it stands in.',
    remedy: 'Remove the filter.',
    example: { file: 'app.json', text: '{"note": "${NOTE|json}"}', env: { NOTE: 'say "hi"' } },
    args: VALUE,
    message: ({ name }) =>
      `${name} is escaped twice, by json and for its string. Take the filter away.`,
    mayBeRight: true,
  }),
  'reader-dependent': entry({
    level: 'warning',
    about:
      'The programs that read this format disagree on the value, or the format has no escape for one of its characters. In an env file, that is a value with `${x}`, two backslashes in a row, a final backslash, or `\'` together with `"`, `\\`, `$` or a backtick. It is written as a shell reads it.',
    remedy: 'Use the `base64` filter or another value, or check what your reader makes of it.',
    example: { file: 'app.ini', text: 'password = ${PW}', env: { PW: 'reef;lamp' } },
    args: {
      ...VALUE,
      fact: phrase({
        'json-escape':
          'gets an escape from json that not every reader knows here. Take the filter away',
        dotenv:
          'has a quote, a backslash, a ${…} or a control character on which the readers of env files disagree. It is spelt as shells read it. Use the base64 filter',
        'ini-double':
          'has a line break, a backslash, a ${ or a control character inside quotes, on which readers of ini files disagree. Use the base64 filter',
        'ini-single':
          'has a quote or two backslashes inside single quotes, on which readers of ini files disagree. Use the base64 filter',
        'ini-bare':
          'has a ;, a #, a quote, a ${, backslashes or a space at its edge, on which readers of ini files disagree. Put the reference in double quotes, if your reader takes them',
        'ini-name':
          'has a character that ends a key or a section, on which readers of ini files disagree. Use the base64 filter',
        'sql-backslash':
          'has a backslash, which MySQL takes for an escape and other databases do not. It is not doubled. For MySQL, double it in the value',
        'nginx-dollar':
          'has a $, which nginx takes for a variable and has no escape for. Use a value without it',
      }),
    },
    message: ({ name, fact }) => `${name} ${fact}.`,
    mayBeRight: true,
  }),
  'env-quotes': entry({
    level: 'warning',
    about:
      'A value in an env file needs quotes for Compose, shells and dotenv, while `docker run --env-file` and `kubectl` would take them as part of it.',
    remedy: 'Say which reader the file has: `escape: dotenv` or `escape: env-literal`.',
    example: { file: '.env', text: 'TITLE=${TITLE}', env: { TITLE: 'Our shop' } },
    args: { ...VALUE, isEmbedded: FLAG },
    message: (args) =>
      `${args.name} needs quotes for Compose, shells, Node and dotenv, while docker run and kubectl would take quotes as part of it. ${args.isEmbedded ? 'Put the reference in double quotes for the first, or' : 'Set escape: dotenv for the first, or escape: env-literal for the second, or'} ${useRaw(args)}.`,
  }),
  'bare-url': entry({
    level: 'warning',
    about:
      'A URL stands outside any string in JavaScript, PHP, Python or HCL, where it is a syntax error.',
    remedy: 'Put the reference in quotes.',
    example: { file: 'env.js', text: 'const api = ${API};', env: { API: 'https://shop.example' } },
    args: VALUE,
    message: (args) =>
      `${args.name} is an address outside any string. Put the reference in quotes, or ${useRaw(args)}.`,
  }),
  'dollar-quote': entry({
    level: 'warning',
    about: "A value holds the mark that ends one of an SQL file's dollar quotes.",
    remedy: 'Give the dollar quotes another tag, such as `$pw$`.',
    example: { file: 'init.sql', text: "DO $$ SELECT '${PW}' $$;", env: { PW: 'reef$$lamp' } },
    args: VALUE,
    message: ({ name }) =>
      `${name} holds a mark that ends a dollar-quoted body. Give the template's dollar quotes another tag.`,
    mayBeRight: true,
  }),
  'breaks-quotes': entry({
    level: 'warning',
    about:
      "In a file, or a YAML block under a file's name, whose format envfill does not know, a value holds the quote around it, a backslash or a line break.",
    remedy:
      "Name the file's format in `escape`, or escape the value yourself and list it in `raw`.",
    example: { file: 'app.rb', text: "shop = '${SHOP}'", env: { SHOP: "Sam's" } },
    args: {
      ...VALUE,
      remedy: NAME_THE_FORMAT,
    },
    message: (args) =>
      `${args.name} stands between quotes, and holds that quote, a backslash or a line break. It is written as it is. ${args.remedy}. To keep it so, ${useRaw(args)}.`,
  }),
  'space-in-code': entry({
    level: 'notice',
    about:
      'A value with a space stands outside any string in a script or a program, so it is read as several words.',
    remedy: 'Put the reference in quotes.',
    example: { file: 'clean.sh', text: 'rm -rf /srv/${APP}', env: { APP: 'my app' } },
    args: VALUE,
    message: ({ name }) =>
      `${name} has a space and stands outside any string, so it is read as several words. If it is one, put the reference in quotes.`,
  }),
  'not-escaped': entry({
    level: 'notice',
    about:
      "A secret has special characters, and envfill does not know the file's format, so it is written as it is.",
    remedy: 'Name a format in `escape`, or check that the reader gets the value.',
    example: {
      file: 'run.ps1',
      text: '$password = "${PW}"',
      with: { secrets: 'PW' },
      env: { PW: 'Reef$lamp9' },
    },
    args: { ...VALUE, remedy: NAME_THE_FORMAT },
    message: ({ name, remedy }) =>
      `${name} has special characters and was not escaped, as envfill does not know this format. ${remedy}.`,
  }),
  'indented-twice': entry({
    level: 'warning',
    about:
      "A value's further lines are indented already, as envsubst needed, and its YAML block indents them again.",
    remedy: 'List its name in `raw`, or remove the indentation from the value.',
    example: { text: 'note: |\n  ${NOTE}', env: { NOTE: 'one\n  two' } },
    args: VALUE,
    message: (args) =>
      `${args.name} has its further lines indented already, and its block indents them again. To insert it as it is, ${useRaw(args)}.`,
    mayBeRight: true,
  }),
  'file-not-escaped': entry({
    level: 'warning',
    otherLevels: 'A notice in a format that envfill does not know.',
    about:
      'A file in an inferred format is past a limit of escaping, so its values are written as they are.',
    remedy: 'Split the file, or set `escape: none`.',
    example: 'A value in a `.js` file is larger than 16 MiB.',
    args: { limit: LIMIT },
    message: ({ limit }) => `No value in this file was escaped. ${limit}`,
  }),
};
