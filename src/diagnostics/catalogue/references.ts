import { envLine } from '../../base/stored-name.js';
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
import { type NameToList, entry } from '../entry.js';
import { LIST_EACH, namesOf } from './names.js';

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

/** In the action, the context from which the step's `env:` should take a name. */
const PASS_FROM = optional(choice('vars', 'secrets'));

function passIn(name: string, absence: string, from: 'vars' | 'secrets'): string {
  const line = `the line ${envLine(name, from === 'secrets')}`;
  if (absence === ABSENCE.show('unset', SHOW_ALL)) return `Add ${line} to the step's env:.`;
  const what = from === 'secrets' ? 'secret' : 'variable';
  return `Check that the step's env: has ${line}, and that this job can read that ${what}.`;
}

const asScripts = ({ name }: { name: string }): NameToList[] => [{ name, hint: 'script' }];

export const REFERENCE_CODES = {
  missing: entry({
    level: 'error',
    otherLevels: 'A warning under `on-missing: warn`.',
    about: 'A reference has no default, and its variable is not set or is an empty secret.',
    remedy: "Pass it in the step's `env:`, or give the reference a default.",
    example: { text: 'host: ${DB_HOST}' },
    args: {
      name: NAME,
      absence: ABSENCE,
      isSecret: FLAG,
      passFrom: PASS_FROM,
      takesDefault: FLAG,
      /** Whose name it may be, if it may not be the user's. */
      owner: optional(choice('script', 'program', 'other')),
      hasList: FLAG,
      isBare: FLAG,
      ...SUGGESTION,
    },
    message(args) {
      const { name, absence, isSecret, passFrom, takesDefault, owner, hasList, isBare } = args;
      const fact = `${name} ${absence}.`;
      const exclude = hasList
        ? `add !${name} to ${isSecret ? 'secrets' : 'allow'}`
        : `set allow: '!${name}'`;
      const braces = isBare ? ', or set syntax: braces' : '';
      if (owner === 'script' || owner === 'program') {
        const leave = hasList ? exclude : 'list only your own names in allow';
        const set = passFrom
          ? passIn(name, absence, passFrom).replace(/^./, (first) => first.toLowerCase())
          : 'set it.';
        return `${fact} If it belongs to the ${owner}, ${leave}${braces}. If it is yours, ${set}${didYouMean(args)}`;
      }
      const fill = takesDefault
        ? `give it a default: \${${name}:-${isSecret ? '' : 'value'}}`
        : 'let on-missing say what to write: keep or empty';
      const pass = passFrom && passIn(name, absence, passFrom);
      const set = isSecret
        ? `${pass ?? 'Set it.'} If it may be empty, ${fill}.`
        : `${pass ? `${pass} Or` : 'Set it, or'} ${fill}.`;
      const leave = owner ? ` If it belongs to another program, ${exclude}${braces}.` : '';
      return `${fact} ${set}${leave}${didYouMean(args)}`;
    },
    lists: {
      names: (args) =>
        args.owner === 'script' || args.owner === 'program' ? asScripts(args) : undefined,
      remedyOf: ({ name, suggestion }) => suggestion && name,
      several: (all) =>
        `These names are not set, and seem to belong to a script or a program: ${namesOf(all)}. ${LIST_EACH} Set those that are yours${all.every(({ isBare }) => isBare) ? '. To leave every name without braces, set syntax: braces' : ''}.`,
    },
  }),
  'missing-in-secret': entry({
    level: 'error',
    about:
      'As `missing`, for a reference that `recursive` finds in a secret. The name is part of the secret, so it is not shown.',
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
    remedy: 'Give it a value.',
    example: { text: 'host: ${DB_HOST:?ask the platform team}' },
    args: {
      name: NAME,
      absence: ABSENCE,
      note: optional(QUOTE),
      passFrom: PASS_FROM,
      ...SUGGESTION,
    },
    message(args) {
      const { name, absence, note, passFrom } = args;
      const fact = `${name} ${absence}${note ? `: ${note}` : '. The template requires it.'}`;
      const remedy = passFrom ? `${note ? '.' : ''} ${passIn(name, absence, passFrom)}` : '';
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
    otherLevels: 'As with `unclosed`, an unknown name makes it a warning.',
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
    otherLevels: 'A notice where only `*` or a list of exclusions lets the name in.',
    about:
      'The environment fills `HOME` or its like, or a name that a script assigns, and no list names it.',
    remedy: 'Exclude it with `!NAME`. If the value is meant, list its name in `allow`.',
    example: { file: 'start.sh', text: 'cd ${HOME}', env: { HOME: '/home/runner' } },
    args: { name: NAME, isSystemName: FLAG, hasList: FLAG, canDouble: FLAG },
    message({ name, isSystemName, hasList, canDouble }) {
      const fact = isSystemName
        ? "the runner's own value"
        : "the environment's value, though the script assigns it";
      const escape = canDouble ? `write $\${${name}}, or ` : '';
      const leave = hasList ? `exclude it with !${name}` : 'list your names in allow';
      // One more name in a list of exclusions would turn off all others.
      const keep = hasList ? `list * and ${name} in allow` : 'list it there too';
      return `${name} is filled with ${fact}. If it belongs to a script, ${escape}${leave}. If it is meant, ${keep}.`;
    },
    lists: {
      names: asScripts,
      several: (all) =>
        `These names seem to be a script's own, but are filled from the runner's environment: ${namesOf(all)}. ${LIST_EACH}`,
    },
  }),
  'script-default': entry({
    level: 'warning',
    about:
      "The step has no list, so a shell script's default is filled in now, and not when the script runs.",
    remedy: 'List only your own names in `allow`.',
    example: { file: 'start.sh', text: 'serve --port ${PORT:-80}' },
    args: { name: NAME },
    message: ({ name }) =>
      `${name} is not set, so the script gets its default now and not when it runs. List your own names in allow, with ${name} only if it is yours.`,
    lists: {
      names: asScripts,
      several: (all) =>
        `These names are not set, so a script gets their defaults now and not when it runs: ${namesOf(all)}. ${LIST_EACH}`,
    },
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
    otherLevels: 'Under a list, a notice for each `$$NAME` whose name is listed.',
    about:
      'In a Compose file `$$NAME` loses a dollar, so Compose will fill it. The step has no list, and keeps another `$$`.',
    remedy: 'Write `$$$$NAME`. A list keeps the `$$` before every name that it does not have.',
    example: { file: 'compose.yaml', text: 'command: echo $${GREETING} $$1' },
    args: { name: NAME, hasList: FLAG },
    message: ({ name, hasList }) =>
      hasList
        ? `The $$ before ${name} becomes one dollar, as the step fills ${name}. So Compose will now fill it. To leave it to the container, write four dollars there: $$$$${name}.`
        : `The $$ before ${name} becomes one dollar, so Compose will fill ${name}, while another $$ in this file stays two. To keep them, list your own names in allow, and write $$$$ before those. To halve them all, add double-dollar to syntax.`,
    lists: { names: ({ hasList }) => (hasList ? undefined : []) },
  }),
  'mixed-dollars': entry({
    level: 'notice',
    about: 'One `$$` of a file is halved, as it stands before a reference, and another is kept.',
    remedy: 'To halve them all, add `double-dollar` to `syntax`.',
    example: { text: 'run: echo $${GREETING} $$1' },
    args: { name: optional(NAME) },
    message: ({ name }) =>
      `The $$ ${name ? `before ${name}` : 'here'} becomes one dollar, while another $$ in this file stays two. To halve them all, add double-dollar to syntax.`,
  }),
};
