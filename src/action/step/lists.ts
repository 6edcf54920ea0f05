import { plural } from '../../base/text.js';
import { someOf } from '../../report/wording.js';
import type { Names, OtherName, OwnName } from './names.js';
import { comment, entry, wrapped } from './yaml.js';

/** An input cannot be larger than 128 KiB, and nobody reads a list that is a quarter as long. */
const LONGEST_LIST = 32_000;
const MOST_IN_COMMENT = 50;

const sizeOf = (names: readonly string[]): number => names.join(' ').length;

const namesOf = (names: readonly { name: string }[]): string[] => names.map(({ name }) => name);

/** A comment that ends with some names, or no line if there are none. */
export function remark(text: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : comment(`${text}: ${someOf(names, MOST_IN_COMMENT, String)}`);
}

/** Too many names become patterns of their first words, or failing that of their first letters. */
function shortened(names: readonly string[], key: string): { entries: string[]; note: string[] } {
  if (sizeOf(names) <= LONGEST_LIST) return { entries: [...names], note: [] };
  const patterns = (start: RegExp): string[] => [
    ...new Set(names.map((name) => `${start.exec(name)?.[0]}*`)),
  ];
  const byWord = patterns(/^.[A-Za-z]*_?/);
  return {
    entries: sizeOf(byWord) <= LONGEST_LIST ? byWord : patterns(/^./),
    note: comment(`${plural(names.length, 'name')} are too many to list, so ${key} has patterns.`),
  };
}

function list(key: string, entries: readonly string[]): string[] {
  const lines = wrapped(entries);
  if (lines.length === 0) return [];
  return entry(key, lines.length === 1 ? lines.join('') : `${lines.join('\n')}\n`);
}

/** The first names that fit in a list. */
function firstOf(names: readonly string[], what: string): { entries: string[]; note: string[] } {
  let room = LONGEST_LIST;
  const entries = names.filter((name) => (room -= name.length + 2) >= 0);
  const more = names.length - entries.length;
  return { entries, note: more > 0 ? comment(`Left out here: ${plural(more, what)}.`) : [] };
}

/** `escaped` are names in `$${NAME}`, which loses a dollar only if its name is listed. */
export function allowLines({ own, others }: Names, escaped: readonly string[]): string[] {
  const left = (reason: OtherName['reason']): string[] =>
    namesOf(others.filter((other) => other.reason === reason));
  const allowed = shortened(
    [...namesOf(own.filter(({ isSecret }) => !isSecret)), ...escaped],
    'allow',
  );
  const excluded = firstOf(namesOf(others), 'more exclusion');
  const isOpen = allowed.entries.length === 0 && others.length > 0;
  const repeated = isOpen ? namesOf(own.slice(0, 1)) : [];
  return [
    ...remark("A guess: these seem to be a script's or a program's own, and stay", left('guess')),
    ...remark('These may hold credentials of the runner, and are never filled', left('blocked')),
    ...remark('These need no value. They are listed so that $${NAME} becomes ${NAME}', escaped),
    ...remark(
      'Exclusions alone would allow every other name, so this secret is repeated',
      repeated,
    ),
    ...allowed.note,
    ...excluded.note,
    ...list('allow', [
      ...allowed.entries,
      ...repeated,
      ...excluded.entries.map((name) => `!${name}`),
    ]),
  ];
}

export function secretsLines({ own }: Names): string[] {
  const guessed = (guess: OwnName['guess']): string[] =>
    namesOf(own.filter((name) => name.guess === guess));
  const secrets = firstOf(namesOf(own.filter(({ isSecret }) => isSecret)), 'more secret');
  return [
    ...remark('A guess: these names look secret', guessed('name')),
    ...remark('A guess: these stand in a Kubernetes Secret', guessed('place')),
    ...secrets.note,
    ...list('secrets', secrets.entries),
  ];
}
