import { FLAG, NAME, NUMBER, SPELLING, TERM, listOf, optional, phrase } from '../argument-types.js';
import { type Example, entry } from '../entry.js';
import { VALUE, useRaw } from './escaping.js';

const POD = 'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ';

const SECRET = 'apiVersion: v1\nkind: Secret\ndata:\n  password: ${PW}';
const secret = (PW: string): Pick<Example, 'with' | 'env'> => ({
  with: { secrets: 'PW' },
  env: { PW },
});

const NOT_SURE =
  "A notice outside Kubernetes' own kinds, or if the value is a later tool's placeholder, such as `${OTHER}`.";

const EDGES = 'with a letter or a digit first and last';
const PORT_NAME = 'at most 15 of a-z 0-9 and -, with a letter, and with - only between the others';

const TOO_LONG = 'is too long';
const CUT = ' To shorten it, cut the value, as in ${BRANCH:0:40|slug}.';

const withFilter = (filter: string, spelling: string | undefined): string =>
  spelling ? `write ${spelling}` : `use the ${filter} filter`;

/** The filter that makes a value fit its field, and the reference with that filter. */
const CURE = { filter: optional(TERM), spelling: optional(SPELLING) };

const cure = ({ filter, spelling }: { filter?: string; spelling?: string }): string =>
  filter ? ` To correct it, ${withFilter(filter, spelling)}.` : '';

export const MANIFEST_CODES = {
  'invalid-image': entry({
    level: 'notice',
    otherLevels: 'An error for a line of `images`.',
    about: 'A value makes an image that no registry can have, so the container would never start.',
    remedy: "Use `lower` for a repository's name, and `slug` for a branch in a tag.",
    example: { text: `${POD}image: ghcr.io/\${REPO}:1`, env: { REPO: 'Acme/Shop' } },
    args: {
      name: optional(NAME),
      field: optional(TERM),
      /** The line of `images`, if the image is from there. */
      line: optional(NUMBER),
      fault: phrase({
        'line-break': 'it has a line break',
        space: 'it has a space',
        'empty-name': 'its name is empty, or has an empty part',
        capitals: 'its name has capitals',
        'bad-name': 'its name may have only a-z and 0-9, with . _ - or / between them',
        'long-name': 'its name is longer than 255 characters',
        'empty-tag': 'its tag is empty',
        'slash-in-tag': 'its tag has a slash',
        'bad-tag': 'its tag may have only A-Z a-z 0-9 _ . and -, and cannot start with . or -',
        'long-tag': 'its tag is longer than 128 characters',
        'bad-digest': 'its digest is not sha256: and 64 of 0-9 and a-f',
        'no-tag': 'it has neither a tag nor a digest',
      }),
      ...CURE,
    },
    message: (args) =>
      args.line === undefined
        ? `${args.name} goes into ${args.field}, and the image is not valid: ${args.fault}.${cure(args)}`
        : `Line ${args.line} of images is not a valid image: ${args.fault}.${cure(args)}`,
  }),
  'invalid-name': entry({
    level: 'notice',
    about: 'A value makes a name, a label or a host that Kubernetes refuses.',
    remedy:
      'Use the `slug` filter. If the result is too long, cut it, as in `${BRANCH:0:40|slug}`.',
    example: { text: `${POD}name: shop-\${BRANCH}`, env: { BRANCH: 'feature/ABC-12' } },
    args: {
      name: NAME,
      field: TERM,
      rule: phrase({
        'dns-subdomain': `at most 253 of a-z 0-9 - and dots, ${EDGES}`,
        'dns-label': `at most 63 of a-z 0-9 and -, ${EDGES}`,
        'service-name': 'at most 63 of a-z 0-9 and -, with a letter first and no - last',
        'job-name': `at most 63 of a-z 0-9 - and dots, ${EDGES}`,
        'cron-job-name': `at most 52 of a-z 0-9 - and dots, ${EDGES}`,
        'path-segment': 'any name without / and %, but not . or ..',
        'label-value': `at most 63 of A-Z a-z 0-9 _ - and dots, ${EDGES}`,
        host: `a DNS name and no IP address: at most 253 of a-z 0-9 - and dots, ${EDGES}, or *. first`,
        'port-name': PORT_NAME,
        port: `a number, or a name of ${PORT_NAME}`,
      }),
      faults: listOf(
        phrase({
          empty: 'is empty',
          'line-break': 'has a line break',
          space: 'has a space',
          capitals: 'has capitals',
          slash: 'has a slash',
          underscore: 'has an underscore',
          dot: 'has a dot',
          'other-character': 'has a character that is not allowed',
          long: TOO_LONG,
          shape: 'has the wrong form',
        }),
      ),
      ...CURE,
    },
    message: (args) =>
      `${args.name} goes into ${args.field}, and the result ${args.faults.join(', ').replace(/, (?!.*,)/, ' and ')}. Kubernetes takes ${args.rule}.${cure(args) || (args.faults.includes(TOO_LONG) ? CUT : '')}`,
  }),
  'invalid-port': entry({
    level: 'notice',
    about:
      "A port's number is out of range. Or it is in quotes where a port takes a number or a name, so Kubernetes takes it for a name.",
    remedy: 'Correct the value, or remove the quotes around the reference.',
    example: { text: `${POD}livenessProbe: {httpGet: {port: "\${PORT}"}}`, env: { PORT: '8080' } },
    args: { ...VALUE, field: TERM, isQuoted: FLAG },
    message: ({ name, field, isQuoted }) =>
      isQuoted
        ? `${name} goes into ${field}, where a number in quotes is taken for a port's name. Remove the quotes.`
        : `${name} goes into ${field}, which takes a number from 1 to 65535. Correct the value.`,
  }),
  'env-not-string': entry({
    level: 'notice',
    about:
      "A number or a boolean is the `value` in an `env` list, as in Helm's values. A container takes only strings there.",
    remedy: 'Use the `string` filter, or quote the reference.',
    example: {
      file: 'values.yaml',
      text: 'env:\n  - name: DEBUG\n    value: ${DEBUG}',
      env: { DEBUG: 'true' },
    },
    args: { name: NAME, spelling: optional(SPELLING) },
    message: ({ name, spelling }) =>
      `${name} is a number or a boolean in an env list, and a container takes only strings there. To make it a string, ${spelling ? `write ${spelling}` : 'quote it'}.`,
  }),
  'wrong-type': entry({
    level: 'warning',
    otherLevels: NOT_SURE,
    about: 'A field gets a value of another type, so its reader would refuse the file.',
    remedy: 'Correct the value, or remove the quotes around the reference.',
    example: {
      text: 'apiVersion: apps/v1\nkind: Deployment\nspec:\n  replicas: "${REPLICAS}"',
      env: { REPLICAS: '3' },
    },
    args: {
      ...VALUE,
      field: TERM,
      type: phrase({
        string: 'a string',
        integer: 'a number (an integer of 32 bits)',
        long: 'a number (an integer)',
        number: 'a number',
        'loose-number': 'a number',
        boolean: 'a boolean (true or false)',
        quantity: 'a quantity such as 500m or 1Gi',
        time: 'a time such as 2030-01-31T12:00:00Z',
      }),
      isQuoted: FLAG,
    },
    message: ({ name, field, type, isQuoted }) =>
      `${name} goes into ${field}, which takes ${type}, ${isQuoted ? 'but it stands in quotes. Remove the quotes' : 'and its value is not one. Correct the value'}.`,
  }),
  'not-base64': entry({
    level: 'warning',
    otherLevels: NOT_SURE,
    about:
      "A field that Kubernetes decodes from base64, such as a Secret's `data`, gets other text. envfill never encodes unasked, as the step would then work for only some passwords.",
    remedy: 'Use the `base64` filter, or move the key to `stringData`.',
    example: { text: SECRET, ...secret('reef-lamp_7') },
    args: { ...VALUE, field: TERM, isInSecret: FLAG, spelling: optional(SPELLING) },
    message: ({ name, field, isInSecret, spelling }) =>
      `${name} goes into ${field}, where Kubernetes wants base64, and its value is not base64. To encode it, ${withFilter('base64', spelling)}${isInSecret ? ', or move the key to stringData' : ''}.`,
  }),
  'maybe-not-base64': entry({
    level: 'notice',
    about:
      "A value in a Secret's `data` is valid base64, but decodes to no text. It may be a plain password, or a binary file.",
    remedy: 'For a password, use the `base64` filter or `stringData`.',
    example: { text: SECRET, ...secret('reeflamp1234') },
    args: { ...VALUE, spelling: optional(SPELLING) },
    message: ({ name, spelling }) =>
      `${name} goes into a Secret's data, and as base64 it decodes to no text. If it is a plain password, ${withFilter('base64', spelling)}, or move the key to stringData.`,
  }),
  'null-value': entry({
    level: 'notice',
    about:
      'The value `null` stands unquoted in a string field. It is left so, which leaves the field unset.',
    remedy: 'Quote the reference if you mean the word.',
    example: { file: 'values.yaml', text: 'image:\n  tag: ${TAG}', env: { TAG: 'null' } },
    args: VALUE,
    message: ({ name }) =>
      `${name} reads as YAML's null, which leaves its string field unset. If it is text, quote the reference.`,
  }),
  'json-among-entries': entry({
    level: 'warning',
    about:
      'A JSON value stands on a line of its own beside other YAML entries, which makes the file invalid.',
    remedy: 'Put a key before the reference.',
    example: { text: 'labels:\n  app: shop\n${EXTRA}', env: { EXTRA: '{"team": "web"}' } },
    args: VALUE,
    message: ({ name }) =>
      `${name} is JSON on a line of its own beside other entries, which is not valid YAML. Put a key before the reference.`,
  }),
  'kubelet-dollars': entry({
    level: 'warning',
    about:
      "A secret has `$$`, which Kubernetes makes one dollar in a container's `command`, `args` and `env`.",
    remedy: 'Pass it in a Secret, with `secretKeyRef`.',
    example: { text: `${POD}args: ["\${PW}"]`, with: { secrets: 'PW' }, env: { PW: 'reef$$lamp' } },
    args: VALUE,
    message: ({ name }) =>
      `${name} has two dollars in a row, which Kubernetes makes one in a container's command, args and env. Pass it in a Secret, with secretKeyRef.`,
    mayBeRight: true,
  }),
  'compose-json': entry({
    level: 'warning',
    about: 'A JSON value stands unquoted where Compose takes only a string.',
    remedy: 'Quote the reference. If the value is meant as YAML, list its name in `raw`.',
    example: {
      file: 'compose.yaml',
      text: 'x-common:\n  environment:\n    HOSTS: ${HOSTS}',
      env: { HOSTS: '["a", "b"]' },
    },
    args: { ...VALUE, isItem: FLAG },
    message: (args) =>
      args.isItem
        ? `${args.name} is JSON, and Compose rejects it as an item of this list. Put NAME= before the reference.`
        : `${args.name} is JSON, which Compose rejects here if a service takes this extension over. Quote the reference if it is a string. If it is YAML, ${useRaw(args)}.`,
  }),
  'manifest-too-large': entry({
    level: 'warning',
    about: 'A YAML document is too large to look up the types of its fields.',
    remedy: 'Split it with `---`.',
    example: 'A manifest of more than 16 MiB has a number in a label.',
    args: VALUE,
    message: ({ name }) =>
      `${name} stands in a document too large to look up the types of its fields. Split it with ---.`,
  }),
};
