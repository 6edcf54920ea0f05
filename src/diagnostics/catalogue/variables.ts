import { looksSecret } from '../../base/looks-secret.js';
import { FLAG, NAME, NUMBER, PATH, SPELLING, optional, phrase } from '../argument-types.js';
import { entry } from '../entry.js';
import { namesOf } from './names.js';

/** A problem in `variables` has no file to carry its line. */
const IN_INPUT = { inputLine: optional(NUMBER) };
const inInput = (line: number | undefined): string =>
  line === undefined ? '' : `variables, line ${line}: `;

export const VARIABLE_CODES = {
  'bad-variables': entry({
    level: 'error',
    about:
      '`variables`, an env file or a value file cannot be read. The message gives the line, and never its text.',
    remedy: 'Correct that line. [Variables](variables.md#sources) has the forms.',
    example: { text: 'a: ${A}', with: { variables: 'A="never closed' } },
    args: {
      ...IN_INPUT,
      reason: phrase({
        'no-assignment': 'This line is not NAME=value. Quote a value that has several lines.',
        'unclosed-quote': 'The quote that starts this value is never closed.',
        'after-quote': 'Text follows the closing quote. Put the whole value in one pair of quotes.',
        'not-json': 'This is not valid JSON.',
        'after-json':
          'Text follows the JSON. Put these values into the JSON, or give an array of objects: [{…}, {…}].',
        'ini-section':
          'This line is an ini section, and variables have no sections. Remove the line, and keep NAME=value lines.',
        'not-objects': 'A JSON array of variables must hold objects.',
        'not-mapping': 'This is not NAME=value, a YAML mapping or JSON.',
        alias: 'This value starts with *, which is an alias. Quote it.',
        tag: 'This value starts with !, which is a tag. Quote it.',
        'complex-key': 'A key here is not a name. Quote a value that has braces.',
        'not-utf8':
          'This value is not valid UTF-8. Save the file as UTF-8, or name its encoding in the encoding option.',
        binary: 'This env file is binary. Save it as UTF-8 text.',
      }),
    },
    message: ({ inputLine, reason }) => inInput(inputLine) + reason,
  }),
  'repeated-name': entry({
    level: 'error',
    about:
      'A name stands twice in `variables`. That is how an expression with a line break would replace another value.',
    remedy: 'Remove one. Pass a value with several lines in `env:`.',
    example: { text: 'a: ${A}', with: { variables: 'A=1\nA=2' } },
    args: { ...IN_INPUT, name: NAME },
    message: ({ inputLine, name }) =>
      `${inInput(inputLine)}${name} is given twice. If a value has several lines, quote it or pass it in the environment.`,
  }),
  'binary-value': entry({
    level: 'error',
    about: 'A file in `value-files` is not text.',
    remedy: 'Encode it with base64 first.',
    example: '`value-files: KEY_STORE=release.jks`',
    args: { name: NAME },
    message: ({ name }) =>
      `The value of ${name} is binary, and must be text. Encode it with base64 first.`,
  }),
  'value-cut': entry({
    level: 'warning',
    about: 'In `variables`, a space and a `#` start a comment, which cuts an unquoted value.',
    remedy: 'Quote the value, or pass it in `env:`.',
    example: { text: 'title: ${TITLE}', with: { variables: 'TITLE=Build #7' } },
    args: { name: NAME },
    message: ({ name }) =>
      `${name} is cut at " #" in variables, which starts a comment. Put quotes around the value, or pass it in env:.`,
    mayBeRight: true,
    oncePerRun: true,
  }),
  backticks: entry({
    level: 'warning',
    about:
      'A value stands between backticks. Only the dotenv library takes them for quotes, and envfill keeps them.',
    remedy: 'Use single or double quotes.',
    example: { text: 'title: ${TITLE}', with: { variables: 'TITLE=`Our shop`' } },
    args: { name: NAME },
    message: ({ name }) =>
      `${name} keeps the backticks around its value, which only dotenv takes for quotes. Put quotes in their place, or around them.`,
    mayBeRight: true,
    oncePerRun: true,
  }),
  'reference-in-value': entry({
    level: 'warning',
    otherLevels: 'A notice for a value in `variables`.',
    about: 'A value from an env file refers to a name that is set. Values go in as they are.',
    remedy: 'Set `recursive: true`.',
    example: {
      text: 'url: ${URL}',
      files: { 'prod.env': 'HOST=shop.example\nURL=https://${HOST}' },
      with: { 'env-files': 'prod.env' },
    },
    args: { name: NAME, inner: NAME, needsBraces: FLAG, isUnlisted: FLAG, isOwn: FLAG },
    message({ name, inner, needsBraces, isUnlisted, isOwn }) {
      const fact = `The value of ${name} refers to ${inner}, and goes in as it is.`;
      const steps = [...(isOwn ? ['give the new value another name'] : []), 'set recursive: true'];
      if (needsBraces) steps.push('add braces to syntax');
      if (isUnlisted) steps.push(`list ${inner} in ${looksSecret(inner) ? 'secrets' : 'allow'}`);
      return `${fact} To have that filled, ${steps.join(' and ')}.`;
    },
    lists: { names: ({ inner, isUnlisted }) => (isUnlisted ? [{ name: inner }] : undefined) },
    mayBeRight: true,
    oncePerRun: true,
  }),
  'undeclared-secret': entry({
    level: 'notice',
    about:
      'The step has `secrets` and no `allow`, and a template reads a secret from `toJSON(secrets)` that `secrets` does not declare. It is filled and masked.',
    remedy:
      'Set `allow`, so that only listed names are filled. If the secret is needed, declare it.',
    example: {
      text: 'password: ${PW}\nkey: ${ROOT_KEY}',
      with: {
        secrets: 'PW',
        variables: '{"PW": "reef-lamp", "ROOT_KEY": "kelp-door", "github_token": "stand-in"}',
      },
    },
    args: { name: NAME },
    message: ({ name }) =>
      `${name} is filled from toJSON(secrets), though secrets does not declare it. Declare it if it is needed. With allow, templates can read only the names that you list.`,
    lists: {
      names: ({ name }) => [{ name }],
      several: (all) =>
        `Filled from toJSON(secrets), though secrets does not declare them: ${namesOf(all)}. Declare those that are needed. With allow, templates can read only the names that you list.`,
    },
    oncePerRun: true,
  }),
  'replaced-secret': entry({
    level: 'notice',
    about:
      'A declared secret is set in the environment, and an env file replaces it with another value. Env files win over the environment.',
    remedy: 'Remove the name from the env file.',
    example: {
      text: 'password: ${PW}',
      files: { 'defaults.env': 'PW=changeme' },
      with: { secrets: 'PW', 'env-files': 'defaults.env' },
      env: { PW: 'reef-lamp' },
    },
    args: { name: NAME, source: PATH },
    message: ({ name, source }) =>
      `The secret ${name} is set in the environment, but ${source} replaces it with another value. Remove ${name} from that file.`,
    oncePerRun: true,
  }),
  'short-secret': entry({
    level: 'notice',
    about:
      'A declared secret comes from a file, and has fewer than four characters. The action does not mask it, so a later step can print it.',
    remedy: 'Use a longer value. If it is no secret, move its name to `allow`.',
    example: {
      text: 'pin: ${PIN}',
      files: { 'prod.env': 'PIN=x42' },
      with: { secrets: 'PIN', 'env-files': 'prod.env' },
    },
    args: { name: NAME, source: PATH },
    message: ({ name, source }) =>
      `The secret ${name} from ${source} is too short to mask, so a later step of a workflow can print it. Use a value of four characters or more.`,
    oncePerRun: true,
  }),
  'final-line-break': entry({
    level: 'warning',
    otherLevels: 'A notice for a value that is no secret, unless it is alone on its line.',
    about: 'A value is one line and a final line break, as when it was stored with `echo`.',
    remedy: 'Use the `trim` filter, or store the value again.',
    example: { text: 'password: ${PW}', with: { secrets: 'PW' }, env: { PW: 'reef-lamp\n' } },
    args: { name: NAME, spelling: optional(SPELLING) },
    message: ({ name, spelling }) =>
      `${name} ends in a line break, as a value does that was stored with echo. ${spelling ? `Write ${spelling}` : 'Use the trim filter'}, or store it without the line break.`,
    mayBeRight: true,
    oncePerRun: true,
  }),
};
