import { LIMITS } from '../../base/limits.js';
import {
  FLAG,
  NAME,
  NUMBER,
  OPTION_TEXT,
  PATH,
  QUOTE,
  SPELLING,
  TERM,
  listOf,
  optional,
  phrase,
} from '../argument-types.js';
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
        'no-image': 'has no line with an image',
        'no-equals': 'is not path=text. Pass a value with several lines as a variable',
        'no-text': 'is not path=text',
        brackets: 'has brackets that are none of [0], ["key"], [key=value], [*] and []',
        append:
          'has [] where it cannot append. To append, write +list[]=text. For every item, write [*]',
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
    args: { ...LINE, closest: optional(QUOTE), every: optional(OPTION_TEXT), canAdd: FLAG },
    message: (args) =>
      [
        `${pathOf(args)} is in no file.`,
        args.every && `A * on its own is the name of a key. For every item, write ${args.every}.`,
        args.closest && `The closest is ${args.closest}.`,
        args.canAdd && 'To add it, start its line with +.',
      ]
        .filter(Boolean)
        .join(' '),
  }),
  'cannot-set': entry({
    level: 'error',
    about:
      'The path leads to something that `set` cannot change or add to, or the result failed [its check](set.md#the-result-is-checked). No file is written.',
    remedy: 'Follow the message. Most often, give a path that leads to one value.',
    example: { text: 'base: &tag old\ntag: *tag', with: { set: 'tag=v2' } },
    args: {
      ...LINE,
      otherLine: optional(NUMBER),
      reason: phrase({
        alias:
          'it goes through an alias, whose value other keys share. Set that value where its anchor is',
        merged:
          'it comes from a merge key, whose values other keys share. To override it here, start its line with +',
        'not-index': 'the variable in its brackets is not an index such as 0',
        'empty-key': 'a variable leaves one of its keys empty',
        'own-selector': 'it would change the key by which its own selector finds the item',
        'no-lists': 'this format has no lists',
        'plist-type': "the text is not of its element's type, such as true, false or an integer",
        'changes-other': 'that would also change another value',
        'not-read-back': 'the file would not give the text back as it is',
        'several-match': 'several elements match. Choose with [key=value] or [0]',
        'several-take': 'several elements could take it. Choose with [key=value] or [0]',
        'through-scalar': 'it goes through a value that has no keys',
        'through-map': 'it goes through a mapping, which cannot take it',
        'through-list': 'it goes through a list, which cannot take it',
        gap: 'its index would leave a gap in the list',
        replaced: 'line {line} replaces what holds it',
        invalid: 'the file would not be valid with it',
        needed: 'the rest of the file needs what it would replace',
        document: 'it leads to the whole document',
        section: 'it leads to a section, and not to a value',
        table: 'it leads to a table, and not to a value',
        elements: 'it leads to an element that holds elements, and not to a text',
        helm: 'it leads into {{ … }}, as in a Helm template. Change the values of the chart',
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
    about:
      'A file that `input` names is in a format that has no keys. In a folder or a glob, such files are skipped.',
    remedy: 'Name a format with keys in `escape`, or exclude the file.',
    example: { file: 'notes.txt', text: 'tag: old', with: { set: 'tag=v2' } },
    args: { format: optional(TERM), isBinary: optional(FLAG) },
    message({ format, isBinary }) {
      if (isBinary)
        return 'This looks like binary data, which has no keys to set. Exclude the file.';
      const fact = format ? `A ${format} file has no keys` : "This file's format is not known";
      return `${fact}, so set and images cannot change it. Name a format with keys in escape, or exclude the file.`;
    },
  }),
  'invalid-document': entry({
    level: 'error',
    about: 'A file of `input` does not parse, so `set` cannot find its keys.',
    remedy: 'Correct the file, or exclude it.',
    example: { file: 'app.json', text: '{"tag": }', with: { set: 'tag=v2' } },
    args: { format: TERM, isHelm: FLAG },
    message: ({ format, isHelm }) =>
      isHelm
        ? "This looks like a Helm template, which is not YAML until Helm fills it. Change the chart's values.yaml, and exclude this file."
        : `This is not valid ${format}, so its keys cannot be found. Correct it, or exclude the file.`,
  }),
  'image-not-found': entry({
    level: 'error',
    about: 'No file has an image with the name in a line of `images`.',
    remedy: 'Spell the name as the file does, or write `old-name=image`.',
    example: { text: 'image: acme/shop:v1', with: { images: 'ghcr.io/acme/shop:v2' } },
    args: { line: NUMBER, places: listOf(PATH), hasMore: FLAG },
    message: ({ line, places, hasMore }) =>
      places.length > 0
        ? `Line ${line} of images matches no image. Other images, with the closest name first, are at ${places.join(', ')}${hasMore ? ' and more' : ''}. Spell the name as the file does, with its registry. To change the name, write old-name=image.`
        : `Line ${line} of images matches no image, and the files have no other image. Give input the YAML or JSON files that have it.`,
  }),
  'image-needs-tag': entry({
    level: 'error',
    about: "A line has only a digest, and Helm's values have no key `digest` for it.",
    remedy: 'Write `name:tag@digest`.',
    example: {
      text: 'image:\n  repository: shop\n  tag: v1',
      with: { images: `shop@sha256:${'ab'.repeat(32)}` },
    },
    args: { line: NUMBER },
    message: ({ line }) =>
      `Line ${line} of images has only a digest, and this image has no key for one. Write name:tag@digest, which goes into tag.`,
  }),
  'image-beside-tag': entry({
    level: 'notice',
    about:
      '`image` had only a name, and `tag` or `imageTag` stands beside it. A chart may join them.',
    remedy: 'Change the tag with `set`.',
    example: { text: 'image: shop\ntag: v1', with: { images: 'shop:v2' } },
    args: { line: NUMBER },
    message: ({ line }) =>
      `Line ${line} of images puts its tag into image, but a key for the tag stands beside it. If a chart joins the two, change that key with set instead.`,
  }),
  'shared-image': entry({
    level: 'error',
    about:
      'A line of `images` would also change another image, which shares a value through a YAML anchor.',
    remedy: 'Give the other image a value of its own, or a line in `images`.',
    example: {
      text: 'web: {repository: shop, tag: &tag v1}\ndb: {repository: db, tag: *tag}',
      with: { images: 'shop:v2' },
    },
    args: { line: NUMBER },
    message: ({ line }) =>
      `Line ${line} of images would also change this other image, which shares a value with it. Give this image a value of its own, or a line in images.`,
  }),
  'repeated-image': entry({
    level: 'notice',
    about: 'Two lines of `images` have one name, as in the tags of docker/metadata-action.',
    remedy: 'Give only the tag to deploy.',
    example: { text: 'image: shop:v1', with: { images: 'shop:v2\nshop:latest' } },
    args: { line: NUMBER, firstLine: NUMBER },
    message: ({ line, firstLine }) =>
      `Line ${line} of images is not used, as line ${firstLine} has the same name and the first wins.`,
  }),
  'nothing-to-set': entry({
    level: 'notice',
    about: 'A file that `input` names has none of the paths or images, though another file has.',
    remedy: 'Add a line for this file, or take it out of `input`.',
    example: {
      text: 'tag: v1',
      files: { 'prod.yaml': 'app:\n  tag: v1' },
      with: { input: 'app.yaml\nprod.yaml', set: 'tag=v2' },
    },
    args: { file: PATH },
    message: ({ file }) =>
      `${file} has none of the paths or images, so it stays as it is. Add a line for it, or take it out of input.`,
  }),
  'wrong-document': entry({
    level: 'notice',
    about: '`+` has added a path to a document that it may not be meant for.',
    remedy: 'Start the path with a selector such as `[kind=Deployment]`.',
    example: { text: 'kind: App\nspec: {}\n---\nkind: Team', with: { set: '+spec.size=3' } },
    args: {
      ...LINE,
      file: optional(PATH),
      reason: phrase({
        'no-parent': "that lacked the path's parent, which other documents have",
        'no-field': 'whose kind has no such field',
      }),
    },
    message: (args) =>
      `${pathOf(args)} is also added to a document ${args.file ? `in ${args.file} ` : ''}${args.reason}. To choose documents, start the path with [kind=…].`,
  }),
  'secret-in-key': entry({
    level: 'error',
    about: 'A path has a reference to a secret. Messages show keys, so a key must not be secret.',
    remedy: 'Use a variable that is no secret.',
    example: {
      text: 'users: {}',
      with: { set: '+users.${TOKEN}=admin', secrets: 'TOKEN' },
      env: { TOKEN: 's3cr3t-t0ken' },
    },
    args: { name: NAME },
    message: ({ name }) =>
      `${name} is a secret, so it cannot be part of a path. Use a variable that is no secret.`,
  }),
  'yq-function': entry({
    level: 'warning',
    otherLevels: 'A notice for `env(NAME)` in TOML, where Supabase reads it.',
    about: "The text has yq's `strenv(NAME)` or `env(NAME)`, which `set` writes as it is.",
    remedy: 'Write `${NAME}`.',
    example: { text: 'tag: old', with: { set: '.tag = strenv(TAG)' }, env: { TAG: 'v2' } },
    args: { ...LINE, name: OPTION_TEXT },
    message: (args) =>
      `${pathOf(args)} gets a function of yq as plain text. To fill in the variable, write \${${args.name}} in its place.`,
    mayBeRight: true,
  }),
  'number-or-string': entry({
    level: 'notice',
    about:
      'A secret turns an old number into a string. Or a new or null key gets a number that is a secret, or that is not read as it is spelt: `1.10` is 1.1.',
    remedy: 'Choose the type with the filter `string` or `number`.',
    example: {
      file: 'app.json',
      text: '{}',
      with: { set: '+version=${VERSION}' },
      env: { VERSION: '1.10' },
    },
    args: {
      ...LINE,
      name: optional(NAME),
      fact: phrase({
        'secret-string': 'was a number, and becomes a string because it gets a secret',
        'secret-number': 'gets a secret, which is written as a number',
        spelling: 'gets a number that is not read as it is spelt, as 1.10 is read as 1.1',
      }),
      asString: optional(SPELLING),
      asNumber: optional(SPELLING),
    },
    message: (args) =>
      `${pathOf(args)} ${args.fact}. To choose the type, ${args.asString ? 'write' : 'pass it as a variable, and write'} ${args.asString ?? '${NAME|string}'} or ${args.asNumber ?? '${NAME|number}'}.`,
  }),
  'replaces-collection': entry({
    level: 'notice',
    about: 'Plain text replaces a mapping or a list, and all that was in it is gone.',
    remedy: 'Give the path of one value inside it. To replace all of it, give JSON.',
    example: { text: 'image:\n  repository: shop\n  tag: v1', with: { set: 'image=shop:v2' } },
    args: { ...LINE, kind: phrase({ map: 'mapping', list: 'list' }) },
    message: (args) =>
      `${pathOf(args)} was a ${args.kind}, and plain text replaces all that was in it. Give the path of one value inside it, or give JSON for a new ${args.kind}.`,
  }),
  'quotes-in-text': entry({
    level: 'notice',
    about: 'The whole text is in quotes, which become part of the value.',
    remedy: 'Remove the quotes. `set` adds them where the file needs them.',
    example: { text: 'tag: old', with: { set: 'tag="v2"' } },
    args: LINE,
    message: (args) =>
      `${pathOf(args)} gets the quotes around its text as part of the value. Remove them: set adds quotes where the file needs them.`,
  }),
  'several-paths': entry({
    level: 'notice',
    about: "The line looks like Helm's `a=1,b=2`. All that follows the first `=` is one text.",
    remedy: 'Put each path on a line of its own.',
    example: { text: 'tag: old\nname: old', with: { set: 'tag=v2,name=shop' } },
    args: LINE,
    message: (args) =>
      `${pathOf(args)} gets the rest of its line as one text, which looks like several paths with commas between them. Put each path on a line of its own.`,
  }),
  'unknown-path-syntax': entry({
    level: 'notice',
    about:
      '`+` has added a key or an item whose name looks like the syntax of another tool, such as `*`, `select(…)` or `[name!=x]`.',
    remedy:
      'Use one of the [forms of a path](set.md#paths). If the name is meant, put it in quotes, as in `["*"]`.',
    example: { text: 'services:\n  web: {}', with: { set: '+services.*.restart=always' } },
    args: { ...LINE, step: OPTION_TEXT, every: optional(OPTION_TEXT) },
    message: (args) =>
      `${pathOf(args)} is added with ${args.path ? args.step : 'its key'} as a plain name. ${args.every ? `For every item, write ${args.every}.` : 'A path has only keys, [0], ["key"], [key=value], [*], [] and ${NAME}. If the name is meant, put it in quotes, as in ["key"].'}`,
  }),
  'value-attribute': entry({
    level: 'notice',
    about: 'Text goes into an XML element that has a `value` attribute and no text.',
    remedy: 'End the path in `.@value`.',
    example: {
      file: 'app.xml',
      text: '<settings><add key="Url" value="old"/></settings>',
      with: { set: 'settings.add[key=Url]=new' },
    },
    args: { ...LINE, attribute: TERM },
    message: (args) =>
      `${pathOf(args)} gets a text, and its attribute ${args.attribute.slice(1)} stays as it is. To set the attribute, end the path in .${args.attribute}.`,
  }),
  'tag-stays': entry({
    level: 'notice',
    about: 'The old value has a YAML tag such as `!Ref`, which now applies to the new value.',
    remedy: 'If the new value is plain text, remove the tag from the file.',
    example: { text: 'bucket: !Ref Bucket', with: { set: 'bucket=shop-assets' } },
    args: LINE,
    message: (args) =>
      `${pathOf(args)} has a tag, such as !Ref, which stays on the new value. If that value is plain text, remove the tag from the file.`,
  }),
  'reference-over-value': entry({
    level: 'notice',
    about: 'Under `on-missing: keep`, a reference with no variable replaces an old value.',
    remedy:
      'Set the variable. To keep the old value, set the variable to nothing and use `on-empty: keep`.',
    example: { text: 'tag: v1', with: { set: 'tag=${TAG}', 'on-missing': 'keep' } },
    args: { ...LINE, name: NAME },
    message: (args) =>
      `${pathOf(args)} loses its old value to the reference, as ${args.name} is not set. To keep the old value, set ${args.name} to nothing and use on-empty: keep.`,
  }),
  'ini-repeated-key': entry({
    level: 'notice',
    about: 'An ini file has the key several times, as a list may be written. Each gets the value.',
    remedy: 'To change only one of them, put a reference in the file and fill that.',
    example: {
      file: 'php.ini',
      text: '[PHP]\nextension = gd\nextension = curl',
      with: { set: 'PHP.extension=intl' },
    },
    args: LINE,
    message: (args) =>
      `${pathOf(args)} is a repeated key, and each of its lines gets the value. To change only one, put a reference in the file and fill that.`,
  }),
  'ini-key-in-section': entry({
    level: 'notice',
    about: '`+` has added a key above the first section, though a section has a key of that name.',
    remedy: 'Start the path with the name of the section.',
    example: { file: 'app.ini', text: '[server]\nport = 80', with: { set: '+port=8080' } },
    args: { ...LINE, inSection: QUOTE },
    message: (args) =>
      `${pathOf(args)} is added outside any section, though a section has that key. To set it there, write ${args.inSection}.`,
  }),
  'ini-indented-line': entry({
    level: 'notice',
    about:
      "The line below the value is indented and looks like a key, so it stays. Python's configparser reads it as more of the value.",
    remedy: 'If the line belongs to the value, start the old value on a line of its own.',
    example: {
      file: 'tox.ini',
      text: '[testenv]\nsetenv = A=1\n  B=2',
      with: { set: 'testenv.setenv=C=3' },
    },
    args: LINE,
    message: (args) =>
      `${pathOf(args)} has an indented line below it, which stays, and which some readers take as more of the value. To replace that line too, start the old value on a line of its own.`,
  }),
};
