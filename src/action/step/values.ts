import { storedName } from '../../base/stored-name.js';
import { plural } from '../../base/text.js';
import { remark } from './lists.js';
import type { OwnName } from './names.js';
import { comment, entry, indented } from './yaml.js';

/** Past this, names belong in a file. */
const MOST_NAMES = 1000;
const KEEP_VARIABLES = 'Your values are not shown. Keep your own "variables", or create these.';
const EMPTY_WINS =
  'A variable that does not exist is empty, and ${NAME-default} keeps an empty value. To get the default, remove the line of';

/** Gives each name its `vars.X` or `secrets.X`. GitHub ignores letter case in those. */
function expressions(names: readonly OwnName[]): Map<OwnName, string> {
  const taken = new Set<string>();
  const isRenamed = (own: OwnName): number => Number(!/^(?!GITHUB_)[A-Z\d_]+$/.test(own.name));
  const result = new Map<OwnName, string>();
  for (const own of names.toSorted((first, second) => isRenamed(first) - isRenamed(second))) {
    const base = storedName(/\W/.test(own.name) ? own.name.toUpperCase() : own.name, own.isSecret);
    let expression = base;
    for (let count = 2; taken.has(expression.toUpperCase()); count++)
      expression = `${base}_${count}`;
    taken.add(expression.toUpperCase());
    result.set(own, expression);
  }
  return result;
}

/** The step's `variables` input, and its `env:`. */
export function valueLines(own: readonly OwnName[]): { variables: string[]; env: string[] } {
  const passed = own.filter(({ passedIn }) => passedIn === 'env' || passedIn === 'variables');
  const secretsFirst = passed.toSorted(
    (first, second) => Number(second.isSecret) - Number(first.isSecret),
  );
  const stored = expressions(secretsFirst.slice(0, MOST_NAMES));
  const [variables, env]: [string[], string[]] = [[], []];
  // GitHub refuses two keys of `env:` that differ only in letter case.
  const keys = new Set<string>();
  for (const item of passed) {
    const { name, passedIn } = item;
    const expression = stored.get(item);
    if (expression === undefined) continue;
    if (passedIn === 'env' && !keys.has(name.toUpperCase())) {
      keys.add(name.toUpperCase());
      env.push(...entry(name, `\${{ ${expression} }}`));
    } else variables.push(...entry(name, `\${{ toJSON(${expression} || '') }}`));
  }
  const whose = (test: (name: OwnName) => unknown): string[] =>
    own.filter(test).map(({ name }) => name);
  const kept = whose(({ passedIn }) => passedIn === 'own-env');
  const emptied = whose((item) => item.takesEmpty && stored.has(item));
  const more = passed.length - stored.size;
  const gap = `Left out here: ${plural(more, 'more name')}. Put them in a file, and add it to env-files.`;
  const notes = [
    ...remark('These are set already. Keep your own env: lines for them', kept),
    ...remark(EMPTY_WINS, emptied),
    ...(more > 0 ? comment(gap) : []),
  ];
  const hadVariables = passed.some(({ passedIn }) => passedIn === 'variables');
  const input = variables.length > 0 ? entry('variables', `${variables.join('\n')}\n`) : [];
  return {
    variables: [...(hadVariables ? comment(KEEP_VARIABLES) : []), ...input],
    env: env.length > 0 ? ['env:', ...indented([...notes, ...env])] : notes,
  };
}
