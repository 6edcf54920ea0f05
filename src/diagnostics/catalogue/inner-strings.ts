import { SPELLING, optional, phrase } from '../argument-types.js';
import { type Example, entry } from '../entry.js';
import { VALUE } from './escaping.js';

const secret = (PW: string): Pick<Example, 'with' | 'env'> => ({
  with: { secrets: 'PW' },
  env: { PW },
});

const encodeIt = (spelling: string | undefined): string =>
  `To encode it, ${spelling ? `write ${spelling}` : 'use the urlencode filter'}.`;

export const INNER_STRING_CODES = {
  'inner-string': entry({
    level: 'notice',
    about:
      'A secret with punctuation or a space shares a line of its string with other text. If that string is a command, a query or a document, the program that reads it next may get another value.',
    remedy:
      'Pass the secret as a whole value, such as an environment variable or a key of its own.',
    example: { text: 'runcmd:\n  - echo "${PW}" > /etc/shop/password', ...secret('reef$lamp9') },
    args: VALUE,
    message: ({ name }) =>
      `${name} has punctuation or a space, and is part of a longer string. It is escaped for this file, but not for a program that reads that string next. Pass the secret as a whole value, such as an environment variable or a key of its own.`,
  }),
  'url-query': entry({
    level: 'warning',
    otherLevels: 'A notice if the secret reads as further parameters, such as `1&sp=r`.',
    about: "A secret in a URL's query has `&` or `#`, which ends the parameter.",
    remedy: 'Use the `urlencode` filter.',
    example: { text: 'url: jdbc:postgresql://db/shop?password=${PW}', ...secret('reef&lamp') },
    args: { ...VALUE, spelling: optional(SPELLING) },
    message: ({ name, spelling }) =>
      `${name} has & or #, which ends its parameter in the URL's query. ${encodeIt(spelling)}`,
  }),
  'url-part': entry({
    level: 'notice',
    about:
      'A value in a URL is left unchanged, though it may need percent-encoding: a password with `%40`, a secret user name with `@` or `:`, or a secret in a query with `+`, `%` or a space.',
    remedy: 'Use the `urlencode` filter, unless the value is encoded already.',
    example: { text: 'url: postgres://shop:${PW}@db/shop', ...secret('reef%40lamp') },
    args: {
      ...VALUE,
      spelling: optional(SPELLING),
      fact: phrase({
        encoded: "stands as a URL's password and looks percent-encoded already",
        'not-password':
          "stands as a URL's password, but seems to hold a path or another program's reference",
        user: "has a character that a URL's user name cannot hold",
        query: "has +, % or a space, which a URL's query reads as something else",
      }),
    },
    message: ({ name, fact, spelling }) =>
      `${name} ${fact}. It is written as it is. ${encodeIt(spelling)}`,
  }),
  'connection-string': entry({
    level: 'warning',
    otherLevels: 'A notice if the secret reads as further entries, such as `x;Encrypt=True`.',
    about:
      'A secret would end its entry or its quotes in a connection string. Drivers quote differently, so it is not changed.',
    remedy:
      "Quote the reference as your driver wants: `Password='${PW}'` for .NET, or in braces for ODBC and JDBC.",
    example: {
      file: 'app.json',
      text: '{"db": "Server=db;Password=${PW}"}',
      ...secret('reef;lamp'),
    },
    args: {
      ...VALUE,
      fact: phrase({
        semicolon:
          'has a semicolon, which ends its entry in the connection string. Put the reference in quotes for .NET, or in braces for ODBC and JDBC',
        quote:
          'has the character that ends its quotes or braces in the connection string. Double that character in the value',
      }),
    },
    message: ({ name, fact }) => `${name} ${fact}.`,
  }),
  'compose-command': entry({
    level: 'warning',
    otherLevels:
      'A notice if the secret reads as flags, has quotes of its own, or is in a script after `sh -c`.',
    about:
      "A service's `command` or `entrypoint` is one string, which Compose splits into words, and a secret in it would be split or cut.",
    remedy: 'Write the command as a list.',
    example: {
      file: 'compose.yaml',
      text: 'services:\n  cache:\n    command: redis-server --requirepass ${PW}',
      ...secret('reef lamp'),
    },
    args: VALUE,
    message: ({ name }) =>
      `${name} has a space, a quote or another character that is acted on as this command is split into words. Write the command as a list, with one item for each word.`,
  }),
  'ini-percent': entry({
    level: 'notice',
    about:
      "A URL's password in an ini file was percent-encoded. Python's configparser needs each `%` doubled, and other readers do not.",
    remedy: 'For configparser, add a comment that holds `%(name)s`. envfill then doubles them.',
    example: { file: 'app.ini', text: 'url = redis://app:${PW}@db', ...secret('reef@lamp') },
    args: VALUE,
    message: ({ name }) =>
      `${name} was percent-encoded as a URL's password. If Python's configparser reads this file, each % must be doubled: add the comment line "# %(name)s", and envfill doubles them.`,
  }),
  'maybe-compose': entry({
    level: 'notice',
    about:
      'A secret has `$`, in YAML that has `services` as Compose does, but not its name. Compose would take the `$` for a variable.',
    remedy: 'Set `escape: compose`, or `escape: yaml` if another program reads the file.',
    example: {
      file: 'prod.yml',
      text: 'services:\n  db:\n    image: postgres\n    environment:\n      POSTGRES_PASSWORD: ${PW}',
      ...secret('reef$lamp'),
    },
    args: VALUE,
    message: ({ name }) =>
      `${name} has a $, which Compose takes for a variable, and this file looks like Compose's. To have the $ doubled, set escape: compose for this file.`,
  }),
  'expanded-dollar': entry({
    level: 'notice',
    about:
      'A secret has `$`, in an env file with `NEXT_PUBLIC_`, `VITE_` or `REACT_APP_` names. Those tools expand it, even in single quotes.',
    remedy: "Write each `$` as `\\$`, or pass the secret in the build step's own `env`.",
    example: { file: '.env', text: "VITE_TITLE='Shop'\nPW=${PW}", ...secret('reef$lamp') },
    args: VALUE,
    message: ({ name }) =>
      `${name} has a $, which Next.js, Vite and Create React App expand, even in single quotes. Write each $ of the value as \\$, or pass the secret in the build step's own env.`,
  }),
};
