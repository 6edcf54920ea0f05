import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const sorted = (entries) => Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));

export const readJson = (...steps) => JSON.parse(readFileSync(join(...steps), 'utf8'));

/**
 * Installs packages, given as `{ name, version, describes }`, into a folder. It gives them with
 * their licences, as a table's `sources`.
 */
export function install(folder, packages) {
  const flags = ['--prefix', folder, '--ignore-scripts', '--no-audit', '--loglevel=error'];
  const names = packages.map(({ name, version }) => `${name}@${version}`);
  execFileSync('npm', ['install', ...flags, ...names], { stdio: ['ignore', 'ignore', 'inherit'] });
  return packages.map((source) => ({
    ...source,
    license: readJson(folder, 'node_modules', source.name, 'package.json').license,
  }));
}

/** A table's `kinds` and `types`. Fields that stand in several places become one named type. */
export function withSharedTypes(kinds) {
  const uses = new Map();
  const count = (fields) => {
    if (typeof fields === 'string') return;
    const text = JSON.stringify(fields);
    uses.set(text, (uses.get(text) ?? 0) + 1);
    if (uses.get(text) === 1) Object.values(fields).forEach(count);
  };
  Object.values(kinds).forEach(count);

  const [names, types] = [new Map(), new Map()];
  const shared = (fields, key, isKind = false) => {
    if (typeof fields === 'string') return fields;
    const text = JSON.stringify(fields);
    if (names.has(text)) return names.get(text);
    const own = Object.fromEntries(
      Object.entries(fields).map(([inner, value]) => [
        inner,
        shared(value, /^\w/.test(inner) ? inner : key),
      ]),
    );
    if (!isKind && (uses.get(text) === 1 || text.length < 40)) return own;
    let number = 1;
    while (types.has(`${key}.${number}`)) number++;
    names.set(text, `${key}.${number}`);
    types.set(`${key}.${number}`, own);
    return names.get(text);
  };
  const named = Object.entries(kinds).map(([kind, fields]) => [
    kind,
    shared(fields, kind.split(' ').at(-1), true),
  ]);
  return { kinds: sorted(named), types: sorted([...types]) };
}
