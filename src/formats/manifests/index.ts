import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import type { Edit } from '../../escaping/hole.js';
import { editsVia } from '../../escaping/layers.js';
import { plainYaml } from '../yaml/index.js';
import { checkMaybeCompose, isComposeFile } from './compose-names.js';
import { writeCompose } from './compose.js';
import { withManifestRules } from './rules.js';
import { scriptsIn } from './scripts.js';

// YAML with the rules of what it is used for.

const writeWithRules = (draft: Draft, format: string): Edit[] =>
  editsVia(draft, withManifestRules(draft, format), plainYaml.write);

const startsWithKey = (text: string): boolean =>
  /^\w+:(?:\s|$)/.test(/^(?!#|---).*\S/m.exec(text)?.[0] ?? '');

export const yaml: Format<'yaml'> = {
  ...plainYaml,
  sureExtensions: ['yaml', 'yml'],
  // A manifest on standard input, or with a name such as `deployment.tpl`.
  recognises: ({ extension }, text) =>
    extension === '' && /^apiVersion: /m.test(text) && /^kind: /m.test(text) && startsWithKey(text),
  scripts: scriptsIn,
  write(draft) {
    checkMaybeCompose(draft);
    return writeWithRules(draft, 'yaml');
  },
};

export const kubernetes: Format<'kubernetes', 'yaml'> = {
  ...yaml,
  name: 'kubernetes',
  family: yaml,
  sureExtensions: [],
  recognises: () => false,
  write: (draft) => writeWithRules(draft, 'kubernetes'),
};

export const compose: Format<'compose', 'yaml'> = {
  ...yaml,
  name: 'compose',
  family: yaml,
  sureExtensions: [],
  recognises: ({ name }, text) => isComposeFile(name, text),
  doublesDollars: true,
  write: writeCompose,
};
