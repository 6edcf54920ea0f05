import {
  type ArgumentType,
  FLAG,
  NAME,
  OPTION_TEXT,
  PATH,
  QUOTE,
  SHOW_ALL,
  SPELLING,
  TERM,
  listOf,
  optional,
} from '../argument-types.js';
import { entry } from '../entry.js';
import { LIST_EACH, namesInRow, namesOf } from './names.js';
import { SUGGESTION, looseHint } from './references.js';

/** How to have a placeholder filled: add a syntax, leave `gnu`, or spell it anew. */
const SYNTAX_FIX = {
  add: optional(TERM),
  replacesGnu: optional(FLAG),
  spelling: optional(SPELLING),
};

function syntaxFix(fix: { add?: string; replacesGnu?: boolean; spelling?: string }): string {
  if (fix.spelling) return `Write ${fix.spelling}`;
  return fix.replacesGnu ? 'Put shell in the place of gnu in syntax' : `Add ${fix.add} to syntax`;
}

/** A name from one of several files. Its own file decides whether a view may show it. */
const NAME_IN_FILE: ArgumentType<{ name: string; file?: string | undefined }, string> = {
  show: ({ name, file }, redactor) => NAME.show(redactor.name(name, file), SHOW_ALL),
};

const WHOLE_LIST = 'With allow, names from variables and files must be listed too.';

export const UNFILLED_CODES = {
  unfilled: entry({
    level: 'notice',
    about:
      'Names the [unlisted references](variables.md#unlisted-names) that stay in a result and drew no warning, and each unlisted `$${NAME}` outside a Compose file.',
    remedy:
      'List each name, or exclude it with `!NAME`. For `$${NAME}`, add `double-dollar` to `syntax`.',
    example: {
      text: 'tag: ${TAG}\nreplicas: ${REPLICAS:-2}',
      with: { allow: 'TAG' },
      env: { TAG: 'v1' },
    },
    args: {
      /** The first of the names. */
      name: NAME,
      kept: listOf(NAME_IN_FILE),
      doubled: listOf(NAME_IN_FILE),
      hasGiven: FLAG,
    },
    message({ kept, doubled, hasGiven }) {
      const sentences = [];
      if (kept.length > 0) {
        sentences.push(
          `Not listed in allow or secrets, and so not filled: ${namesInRow(kept)}.`,
          ...(hasGiven ? [WHOLE_LIST] : []),
          LIST_EACH,
        );
      }
      if (doubled.length > 0) {
        const spellings = namesInRow(doubled.map((name) => `$\${${name}}`));
        sentences.push(
          `Not listed, and so left with both dollars: ${spellings}.`,
          'To make each $$ one dollar, add double-dollar to syntax.',
        );
      }
      return sentences.join(' ');
    },
    lists: {
      names: ({ kept, doubled }) => [
        ...kept.map(({ name, file }) => ({ name, file })),
        ...doubled.map(({ name, file }) => ({ name, file, hint: 'doubled' as const })),
      ],
    },
  }),
  unlisted: entry({
    level: 'warning',
    otherLevels: 'An error under `on-unlisted: error`.',
    about:
      'A list leaves out a name that was surely meant to be filled: it is in upper case and set, or in braces with no default, or in other delimiters, or close to a listed name that nothing uses.',
    remedy: 'Paste [the lines](reports.md#messages) that end the message.',
    example: { text: 'host: ${DB_HOST}\ntag: ${TAG}', with: { allow: 'TAG' }, env: { TAG: 'v1' } },
    args: {
      name: NAME,
      isRefused: optional(FLAG),
      isExcluded: FLAG,
      isSecret: FLAG,
      /** The step has no `allow`, and so fills every name of `variables` and of its files. */
      needsWholeList: FLAG,
      /** `variables` or the file that sets it. */
      setIn: optional(PATH),
      ...SUGGESTION,
      isSet: optional(FLAG),
    },
    message(args) {
      const { name, isRefused, isExcluded, isSecret, needsWholeList, setIn, suggestion } = args;
      const fact = `${name} is not listed in allow or secrets${isRefused ? '' : ', so its reference is kept'}.`;
      if (isExcluded)
        return `${fact} Take its exclusion out of the list, or set on-unlisted: auto.`;
      const why = setIn
        ? ` It is set in ${setIn}, but a step with allow fills only the names that it lists.`
        : '';
      const close = suggestion
        ? ` Did you mean ${suggestion}, which nothing uses?${looseHint(args.matchesLoosely)}`
        : '';
      const fill = isSecret
        ? 'list it in secrets'
        : needsWholeList
          ? 'set it in variables or an env file, or list it in allow with every name from those'
          : 'list it in allow';
      // An `allow` of exclusions alone would allow every other name.
      const leave = isRefused
        ? 'Or remove the reference.'
        : `If it is another program's, list !${name} beside your own names.`;
      return `${fact}${why}${close} To have it filled, ${fill}. ${leave}`;
    },
    lists: {
      // To list a misspelt name would only make it a missing one.
      names: ({ name, suggestion, isSet }) => (suggestion && !isSet ? undefined : [{ name }]),
      remedyOf: ({ name, isExcluded, suggestion }) => (suggestion ? name : String(isExcluded)),
      several(all) {
        const fact = `Not listed in allow or secrets, and so not filled: ${namesOf(all)}.`;
        if (all.some(({ isExcluded }) => isExcluded))
          return `${fact} Take their exclusions out of the list, or set on-unlisted: auto.`;
        const isAboutFiles = all.some(({ setIn, needsWholeList }) => setIn ?? needsWholeList);
        return `${fact} ${isAboutFiles ? `${WHOLE_LIST} ` : ''}${LIST_EACH}`;
      },
    },
  }),
  'no-reference': entry({
    level: 'warning',
    about:
      'No file holds a reference, though the step has names to fill or a file has placeholders in another syntax.',
    remedy: 'Set the `syntax` that the message names, or correct `input`.',
    example: { text: 'tag: __TAG__' },
    args: { name: optional(NAME), ...SYNTAX_FIX },
    message(args) {
      const fact = args.name
        ? `but ${args.name} looks like a placeholder. ${syntaxFix(args)}`
        : 'though this step has names to fill. Check input and syntax';
      return `No file holds a reference, ${fact}. If there is nothing to fill, set on-unlisted: keep.`;
    },
  }),
  'other-syntax': entry({
    level: 'warning',
    about: 'One of your names stands in a placeholder that `syntax` does not fill.',
    remedy: 'Add that syntax, or write the placeholder as the message shows.',
    example: { text: 'tag: ${{ vars.TAG }}', env: { TAG: 'v1' } },
    args: { name: NAME, ...SYNTAX_FIX },
    message: (args) =>
      `${args.name} stands in a placeholder that this step's syntax does not fill. ${syntaxFix(args)}.`,
    mayBeRight: true,
  }),
  'nearly-reference': entry({
    level: 'warning',
    about: 'Your delimiters hold something that is nearly a name, so it stays as text.',
    remedy: 'Write it as the message shows.',
    example: { text: 'key: "#{base64(KEY)}#"', with: { syntax: '#{NAME}#' }, env: { KEY: 'x' } },
    args: {
      name: NAME,
      open: OPTION_TEXT,
      close: OPTION_TEXT,
      hasDefault: FLAG,
      spelling: optional(SPELLING),
    },
    message({ name, open, close, hasDefault, spelling }) {
      const remedy = hasDefault
        ? `A default works only as \${${name}:-value}, with braces in syntax. Write that`
        : spelling
          ? `Write ${spelling}`
          : 'Set that name';
      return `${name} stands in ${open}…${close}, but not as a reference, so it is left as text. ${remedy}.`;
    },
    mayBeRight: true,
  }),
  'runs-on': entry({
    level: 'warning',
    about: 'In `$TAG_suffix`, the name runs on into the word behind it.',
    remedy: 'Write `${TAG}_suffix`.',
    example: { text: 'image: shop:$TAG_slim', env: { TAG: 'v1' } },
    args: { name: NAME },
    message: ({ name }) =>
      `$${name} runs on into the word behind it, and is left as text. Write \${${name}}.`,
  }),
  'spring-default': entry({
    level: 'warning',
    about: "`${PORT:8080}` has Spring's kind of default, and `PORT` is set. It stays as text.",
    remedy: 'Write `${PORT:-8080}`.',
    example: { text: 'port: ${PORT:8080}', env: { PORT: '80' } },
    args: { name: NAME, digits: optional(QUOTE), spelling: optional(SPELLING) },
    message: ({ name, digits, spelling }) =>
      digits === undefined
        ? `${name} stands in a placeholder with Spring's kind of default, which envfill does not fill. Write ${spelling}.`
        : `\${${name}:${digits}} is left as text: it is a default in Spring and a substring in bash. Write \${${name}:-${digits}} for a default, or \${${name}: ${digits}} for a substring.`,
    mayBeRight: true,
  }),
};
