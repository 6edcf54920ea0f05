import { HIDDEN } from '../../diagnostics/argument-types.js';
import type { Table } from '../../options/option.js';
import { OPTIONS } from '../../options/table.js';
import type { Run } from '../../pipeline/run.js';
import { GITHUB_OPTIONS } from '../options.js';
import { comment, entry } from './yaml.js';

const TABLE: Table = { ...OPTIONS, cleanup: GITHUB_OPTIONS.cleanup };

/** These say which files the step is for, so they come first. */
export const FILE_INPUTS = ['input', 'template', 'set', 'images', 'output', 'working-directory'];
/** The step has its own version of these, or has no use for them. */
const REPLACED = ['allow', 'secrets', 'strict', 'variables', 'dry-run', 'check'];

export const OTHER_INPUTS = Object.keys(TABLE).filter(
  (name) => !FILE_INPUTS.includes(name) && !REPLACED.includes(name),
);

/** Writes a declared secret that stands in an input as the expression that gives it. */
function withoutSecrets(text: string, { redactor, variables }: Run): string {
  if (redactor.path(text) === text) return text;
  let result = text;
  const secrets = variables
    .declaredNames()
    .map((name) => variables.lookup(name))
    .filter(
      ({ name, secret, value = '' }) =>
        secret && /^\w+$/.test(name) && redactor.path(value) !== value,
    )
    .sort((first, second) => (second.value?.length ?? 0) - (first.value?.length ?? 0));
  for (const { name, value = '' } of secrets)
    result = result.replaceAll(value, () => `\${{ secrets.${name} }}`);
  return redactor.path(result);
}

/** An input of the dry run as lines of the step. There are none for its default. */
export function inputLines(name: string, given: string, run: Run): string[] {
  const trimmed = given.trim();
  if (trimmed === '' || trimmed === TABLE[name]?.default) return [];
  if (TABLE[name]?.type === 'boolean')
    return trimmed.toLowerCase() === 'true' ? [`${name}: true`] : [];
  const spelling = name === 'template' ? given : trimmed + (trimmed.includes('\n') ? '\n' : '');
  // The runner would read `${{` as the start of an expression.
  const escaped = spelling.replaceAll('${{', () => "${{ '${{' }}");
  const text = withoutSecrets(escaped, run);
  const hasGap = text.includes(HIDDEN) && !given.includes(HIDDEN);
  const note = hasGap ? comment(`${HIDDEN} stands for a secret. Write your own text there.`) : [];
  return [...note, ...entry(name, text)];
}
