import {
  FLAG,
  NAME,
  QUOTE,
  SHOW_ALL,
  SPELLING,
  TERM,
  choice,
  listOf,
  optional,
  phrase,
} from '../argument-types.js';
import { entry } from '../entry.js';

/** A name that is close to the one in the template. */
export const SUGGESTION = { suggestion: optional(NAME), matchesLoosely: optional(FLAG) };

export const looseHint = (matchesLoosely: boolean | undefined): string =>
  matchesLoosely ? ' With match-names: loose, the two match.' : '';

const didYouMean = (args: { suggestion?: string; matchesLoosely?: boolean }): string =>
  args.suggestion ? ` Did you mean ${args.suggestion}?${looseHint(args.matchesLoosely)}` : '';

const ABSENCE = phrase({
  unset: 'is not set',
  empty: 'is empty',
  'empty-secret':
    'is an empty secret, which counts as missing: GitHub turns a misspelt or withheld secret into an empty string',
});

/** The name of a GitHub secret has only letters, digits and `_`. */
const envLine = (name: string): string =>
  `the line ${name}: \${{ secrets.${name.replace(/[.:-]/g, '_')} }}`;

function passSecret(name: string, absence: string): string {
  return absence === ABSENCE.show('unset', SHOW_ALL)
    ? `Add ${envLine(name)} to the step's env:.`
    : `Check that the step's env: has ${envLine(name)}, and that this job can read that secret.`;
}

export const REFERENCE_CODES = {
  missing: entry({
    level: 'error',
    otherLevels: 'A warning under `on-missing: warn`.',
    about:
      'A reference has no default, and its variable is not set. An empty secret counts as not set.',
    remedy:
      "Set the variable, or give the reference a default. Pass a secret in the step's `env:`.",
    example: { text: 'host: ${DB_HOST}' },
    args: {
      name: NAME,
      absence: ABSENCE,
      isSecret: FLAG,
      needsEnvLine: optional(FLAG),
      takesDefault: FLAG,
      /** Whose name it may be, if it may not be the user's. */
      owner: optional(choice('script', 'program', 'other')),
      hasList: FLAG,
      isBare: FLAG,
      ...SUGGESTION,
    },
    message(args) {
      const { name, absence, isSecret, takesDefault, owner, hasList, isBare } = args;
      const fill = takesDefault
        ? `give it a default: \${${name}:-${isSecret ? '' : 'value'}}`
        : 'let on-missing say what to write: keep or empty';
      const list = hasList ? `add !${name} to allow` : 'list only your own names in allow';
      const leave = isBare ? `${list}, or set syntax: braces` : list;
      const setSecret = args.needsEnvLine ? passSecret(name, absence) : 'Set it.';
      const set = isSecret ? `${setSecret} If it may be empty, ${fill}.` : `Set it, or ${fill}.`;
      const remedy =
        owner === 'script' || owner === 'program'
          ? `If it belongs to the ${owner}, ${leave}. If it is yours, set it.`
          : `${set}${owner ? ` If it belongs to another program, ${leave}.` : ''}`;
      return `${name} ${absence}. ${remedy}${didYouMean(args)}`;
    },
  }),
  'missing-in-secret': entry({
    level: 'error',
    otherLevels: 'A warning under `on-missing: warn`.',
    about:
      'With `recursive`, a secret holds a reference to a name that is not set. That name is part of the secret, so it is not shown.',
    remedy: 'Set that name, or turn `recursive` off.',
    example: {
      text: 'password: ${PW}',
      with: { secrets: 'PW', allow: '*', recursive: 'true' },
      env: { PW: 'reef${LAMP}' },
    },
    args: { name: NAME },
    message: ({ name }) =>
      `The value of ${name} refers to a name that is not set. Set that name, or turn recursive off.`,
  }),
  required: entry({
    level: 'error',
    about: 'A reference with `?` or `:?` has no value. This fails whatever `on-missing` says.',
    remedy: 'Set the variable.',
    example: { text: 'host: ${DB_HOST:?ask the platform team}' },
    args: {
      name: NAME,
      absence: ABSENCE,
      note: optional(QUOTE),
      needsEnvLine: optional(FLAG),
      ...SUGGESTION,
    },
    message(args) {
      const { name, absence, note, needsEnvLine } = args;
      const fact = `${name} ${absence}${note ? `: ${note}` : '. The template requires it.'}`;
      const remedy = needsEnvLine ? `${note ? '.' : ''} ${passSecret(name, absence)}` : '';
      return fact + remedy + didYouMean(args);
    },
  }),
  'empty-value': entry({
    level: 'warning',
    otherLevels: 'An error under `on-empty: error`.',
    about:
      'A value is empty, and its reference has no default. GitHub turns a misspelt `vars.X` into an empty string.',
    remedy:
      'Give it a value. If it may be empty, give the reference an empty default, `"${NAME:-}"`, or set `on-empty: allow`.',
    example: { text: 'region: "${REGION}"', env: { REGION: '' } },
    args: { name: NAME, isRefused: FLAG },
    message: ({ name, isRefused }) =>
      `${name} is empty, ${isRefused ? 'and on-empty is error' : 'as a misspelt vars.X would be'}. Give it a value, or set on-empty: allow to take every empty value.`,
    mayBeRight: true,
  }),
  blocked: entry({
    level: 'error',
    about: "A template reads one of the runner's credentials, or an input of this action.",
    remedy: 'Pass what you need under another name.',
    example: { text: 'token: ${ACTIONS_RUNTIME_TOKEN}' },
    args: { name: NAME },
    message: ({ name }) =>
      `${name} is blocked, as it may hold a credential of the runner. Pass what you need under another name.`,
  }),
  'ambiguous-name': entry({
    level: 'error',
    about: 'Under `match-names: loose`, a name matches more than one variable.',
    remedy: 'Spell it exactly as one of them.',
    example: {
      text: 'host: ${db_host}',
      with: { 'match-names': 'loose' },
      env: { DB_HOST: 'a', Db_Host: 'b' },
    },
    args: { name: NAME, matches: listOf(NAME) },
    message: ({ name, matches }) =>
      `${name} is not set, and matches each of ${matches.join(' and ')}. Spell it as one of them.`,
  }),
  unclosed: entry({
    level: 'error',
    otherLevels: 'A warning if the name is neither set nor listed.',
    about: 'A `${NAME` has no closing brace on its line.',
    remedy: 'Add the brace.',
    example: { text: 'tag: ${TAG', env: { TAG: 'v1' } },
    args: { name: NAME },
    message: ({ name }) => `\${${name} is unclosed. Add its closing brace on the same line.`,
  }),
  'unknown-filter': entry({
    level: 'error',
    otherLevels: 'A warning if the name is neither set nor listed.',
    about: 'A reference has a filter that envfill does not know.',
    remedy: 'Use one of the [filters](templates.md#filters).',
    example: { text: 'tag: ${TAG|b64enc}', env: { TAG: 'v1' } },
    args: { name: NAME, filter: optional(QUOTE), filters: listOf(TERM) },
    message: ({ name, filter, filters }) =>
      `${name} has an unknown filter${filter === undefined ? '' : ` "${filter}"`}. The filters are ${filters.join(', ')}.`,
  }),
  'filter-after-default': entry({
    level: 'notice',
    about: 'A default ends in `|` and the name of a filter. That is text, and no filter runs.',
    remedy: 'Use the filter with no default, and give the default where you set the variable.',
    example: { text: 'branch: ${BRANCH:-Main|lower}' },
    args: { name: NAME, filter: TERM, spelling: SPELLING },
    message: ({ name, filter, spelling }) =>
      `After a default, |${filter} is only text, so ${name} is not filtered. Write ${spelling}, and give the default where you set ${name}.`,
  }),
  'bad-value': entry({
    level: 'error',
    about: 'A filter or an operator cannot take the value.',
    remedy: 'Correct the value, or the reference.',
    example: { text: 'key: ${KEY|base64decode}', env: { KEY: 'not base64!' } },
    args: {
      name: NAME,
      filter: optional(TERM),
      reason: phrase({
        'not-base64': 'it is not valid base64',
        'not-text':
          'its bytes are not UTF-8 text. To write bytes, make this reference the whole of template',
        'not-number': 'it is not a decimal number such as 8080, -1 or 0.5',
        'not-octal': 'a number with a leading zero must be octal',
        'negative-length': 'the negative length ends the substring before its start',
      }),
    },
    message: ({ name, filter, reason }) =>
      `${name} cannot ${filter ? `go through ${filter}` : 'be cut'}: ${reason}.`,
  }),
  cycle: entry({
    level: 'error',
    about: 'With `recursive`, values refer to each other in a circle.',
    remedy: 'Remove one of the references, or turn `recursive` off.',
    example: { text: 'a: ${A}', with: { recursive: 'true' }, env: { A: '${B}', B: '${A}' } },
    args: { name: NAME, chain: listOf(NAME) },
    message: ({ chain }) =>
      `Values refer to each other in a cycle: ${chain.join(' -> ')}. Break it, or turn recursive off.`,
  }),
  'script-name': entry({
    level: 'warning',
    about:
      "The step has no list, and the environment fills a name that seems to be a script's own: `HOME` and its like, or a name that the script assigns.",
    remedy: 'List your own names in `allow`.',
    example: { file: 'start.sh', text: 'cd ${HOME}', env: { HOME: '/home/runner' } },
    args: { name: NAME, isSystemName: FLAG, canDouble: FLAG },
    message({ name, isSystemName, canDouble }) {
      const fact = isSystemName
        ? "the runner's own value"
        : "the environment's value, though the script assigns it";
      const escape = canDouble ? `write $\${${name}}, or ` : '';
      return `${name} is filled with ${fact}. If it belongs to a script, ${escape}list your names in allow. If it is meant, list it there too.`;
    },
  }),
  'script-default': entry({
    level: 'warning',
    about:
      "The step has no list, so a shell script's default is filled in now, and not when the script runs.",
    remedy: 'List your own names in `allow`.',
    example: { file: 'start.sh', text: 'serve --port ${PORT:-80}' },
    args: { name: NAME },
    message: ({ name }) =>
      `${name} is not set, so the script gets its default now and not when it runs. List your own names in allow, with ${name} only if it is yours.`,
  }),
  'loose-match': entry({
    level: 'warning',
    about: "Under `match-names: loose`, a program's bare `$name` matches one of your variables.",
    remedy: 'Set `syntax: braces`. If the name is yours, put braces around it.',
    example: {
      file: 'start.sh',
      text: 'echo $tag',
      with: { 'match-names': 'loose' },
      env: { TAG: 'v1' },
    },
    args: { name: NAME, spelling: NAME, owner: choice('script', 'program') },
    message: ({ name, spelling, owner }) =>
      `$${spelling} is filled with ${name}, as match-names is loose. If it belongs to the ${owner}, set syntax: braces. If it is yours, put braces around it.`,
  }),
  'name-or-default': entry({
    level: 'warning',
    about:
      '`${db-password}` can be one name, or `db` with a default, and both names are set. It is read as the second.',
    remedy: 'Rename one of the two variables.',
    example: { text: 'a: ${db-password}', with: { variables: '{"db": "a", "db-password": "b"}' } },
    args: { name: NAME, longName: NAME },
    message: ({ name, longName }) =>
      `\${${longName}} is read as ${name} with a default, though ${longName} is set too. Rename one of the two, or write \${${name}} if that is meant.`,
  }),
  'compose-dollars': entry({
    level: 'warning',
    about:
      'The step has no list. In a Compose file one `$$` is halved and another is kept, so Compose will fill the first.',
    remedy: 'List your own names in `allow`, which keeps every `$$`.',
    example: { file: 'compose.yaml', text: 'command: echo $${GREETING} $$1' },
    args: { name: NAME },
    message: ({ name }) =>
      `The $$ before ${name} becomes one dollar, so Compose will fill ${name}, while another $$ in this file stays two. To keep them all, list your own names in allow. To halve them all, add double-dollar to syntax.`,
  }),
  'mixed-dollars': entry({
    level: 'notice',
    about:
      'The step has no list. One `$$` of a file is halved, as it stands before a reference, and another is kept.',
    remedy: 'To halve them all, add `double-dollar` to `syntax`. To keep them all, set `allow`.',
    example: { text: 'run: echo $${GREETING} $$1' },
    args: { name: optional(NAME) },
    message: ({ name }) =>
      `The $$ ${name ? `before ${name}` : 'here'} becomes one dollar, while another $$ in this file stays two. To halve them all, add double-dollar to syntax.`,
  }),
};
