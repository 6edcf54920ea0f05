import { entry } from '../entry.js';
import { VALUE, useRaw } from './escaping.js';

const POD = 'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n    - ';

export const MANIFEST_CODES = {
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
    args: VALUE,
    message: (args) =>
      `${args.name} is JSON, which Compose rejects here if a service takes this extension over. Quote the reference if it is a string. If it is YAML, ${useRaw(args)}.`,
  }),
  'manifest-too-large': entry({
    level: 'warning',
    about: 'A YAML document is too large to look up the types of its fields.',
    remedy: 'Split it with `---`.',
    example: 'A manifest of more than 16 MiB has a number in a label.',
    args: VALUE,
    message: ({ name }) =>
      `${name} stands in a document too large to look for the strings of Kubernetes. Split it with ---.`,
  }),
};
