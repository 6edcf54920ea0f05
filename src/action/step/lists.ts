import { looksSecret } from '../../base/looks-secret.js';
import { plural } from '../../base/text.js';
import { LONGEST_LIST } from '../../report/messages.js';
import { someOf } from '../../report/wording.js';
import type { Names, OwnName } from './names.js';
import { comment, entry, wrapped } from './yaml.js';

const MOST_IN_COMMENT = 50;
const FIRST_WORD = /^.[A-Za-z]*_?/;

/** A comment that ends with some names, or no line if there are none. */
export function remark(text: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : comment(`${text}: ${someOf(names, MOST_IN_COMMENT, String)}`);
}

/** A list, with as many of its entries as fit. */
function list(key: string, entries: readonly string[]): string[] {
  let room = LONGEST_LIST;
  const fitting = entries.filter(({ length }) => (room -= length + 1) >= 0);
  const more = entries.length - fitting.length;
  const lines = wrapped(fitting);
  return [
    ...(more > 0 ? comment(`Left out of ${key}: ${plural(more, 'more name')}.`) : []),
    ...(lines.length > 0 ? entry(key, lines.join('\n') + (lines.length > 1 ? '\n' : '')) : []),
  ];
}

function choiceLines(doubtful: readonly string[]): string[] {
  const choices = doubtful.slice(0, MOST_IN_COMMENT).flatMap((name) => {
    const fill = `Add ${name} to ${looksSecret(name) ? 'secrets' : 'allow'} and env: to fill it`;
    return comment(`- ${fill}, or !${name} to allow to leave it.`);
  });
  const text = "This step fails until you choose. These may be yours, or a script's or a program's";
  return [...remark(text, doubtful), ...choices];
}

export function listLines({ own, left }: Names): string[] {
  const namesOf = (some: OwnName[]): string[] => some.map(({ name }) => name);
  const guessed = (why: OwnName['guess']): string[] =>
    namesOf(own.filter(({ guess }) => guess === why));
  const names = namesOf(own.filter(({ isSecret }) => !isSecret));
  const isLong = names.join(' ').length > LONGEST_LIST;
  const patterns = isLong
    ? [...new Set(names.map((name) => `${FIRST_WORD.exec(name)?.[0]}*`))]
    : [];
  const excluded = [...left.excluded, ...left.blocked, ...left.script].map((name) => `!${name}`);
  const isOpen = names.length === 0 && excluded.length + left.doubtful.length > 0;
  const filler = isOpen ? [own[0]?.name ?? 'NO_NAME_*'] : [];
  return [
    ...remark("These are a script's or a program's own, and stay", left.script),
    ...remark('These may hold credentials of the runner, and are never filled', left.blocked),
    ...choiceLines(left.doubtful),
    ...remark('Exclusions alone would allow every other name, so allow also has', filler),
    ...remark('The names are too many to list, so allow has patterns', patterns),
    ...list('allow', [...(isLong ? patterns : names), ...filler, ...excluded.sort()]),
    ...remark('A guess: these names look secret', guessed('name')),
    ...remark('A guess: these stand in a Kubernetes Secret', guessed('place')),
    ...list('secrets', namesOf(own.filter(({ isSecret }) => isSecret))),
  ];
}
