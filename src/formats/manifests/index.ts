import { LIMITS } from '../../base/limits.js';
import type { Draft } from '../../escaping/draft.js';
import type { Format } from '../../escaping/format.js';
import type { Edit } from '../../escaping/hole.js';
import { editsVia } from '../../escaping/layers.js';
import { isWord } from '../../escaping/shortcuts.js';
import { writeCompose } from './compose.js';
import { isInert } from '../yaml/harmless.js';
import { plainYaml } from '../yaml/index.js';
import { scriptsIn } from './scripts.js';
import { MAY_REFUSE_WORDS, mayNeedRules } from './needs-rules.js';
import { withManifestRules } from './rules.js';

// YAML with the rules of what it is used for.

const writer =
  (format: string) =>
  (draft: Draft): Edit[] => {
    const next = mayNeedRules(draft, format) ? withManifestRules(draft, format) : draft;
    return editsVia(draft, next, plainYaml.write);
  };

const startsWithKey = (text: string): boolean =>
  /^\w+:(?:\s|$)/.test(/^(?!#|---).*\S/m.exec(text)?.[0] ?? '');

function safeAnywhere(template: string): ((value: string) => boolean) | undefined {
  const isSafe = (value: string): boolean => isWord(value) && isInert(value);
  if (!MAY_REFUSE_WORDS.test(template)) return isSafe;
  // One document of this size would take gigabytes with a hole for every word.
  return template.length > LIMITS.yamlDocument && !template.includes('\n---') ? isSafe : undefined;
}

export const yaml: Format<'yaml'> = {
  ...plainYaml,
  sureExtensions: ['yaml', 'yml'],
  // A manifest on standard input, or with a name such as `deployment.tpl`.
  recognises: ({ extension }, text) =>
    extension === '' && /^apiVersion: /m.test(text) && /^kind: /m.test(text) && startsWithKey(text),
  scripts: scriptsIn,
  safeAnywhere,
  checksDefaults: true,
  write: writer('yaml'),
};

export const kubernetes: Format<'kubernetes', 'yaml'> = {
  ...yaml,
  name: 'kubernetes',
  family: yaml,
  sureExtensions: [],
  recognises: () => false,
  write: writer('kubernetes'),
};

export const compose: Format<'compose', 'yaml'> = {
  ...yaml,
  name: 'compose',
  family: yaml,
  sureExtensions: [],
  recognises: ({ name }) => /^(?:docker-)?compose[._-]/.test(name),
  doublesDollars: true,
  write: writeCompose,
};
