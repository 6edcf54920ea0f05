import { envLine } from '../base/stored-name.js';
import type { Redactor } from './argument-types.js';

/** An entry of `allow` or `secrets`: a name or a pattern. */
export interface ListEntry {
  name: string;
  excludes: boolean;
  /** The template that the name was read from. */
  file?: string | undefined;
  /** No view may show it. */
  mayBeValue?: boolean;
}

/** The inputs that end a run's messages about lists. Each is whole, and undefined if it stays. */
export interface Paste {
  reader: 'action' | 'command' | 'report';
  allow: ListEntry[] | undefined;
  secrets: ListEntry[] | undefined;
  syntax: string[] | undefined;
  /** `on-unlisted` has to be `auto`. */
  needsAuto: boolean;
  /** The new names that have no value yet. */
  unset: { name: string; isSecret: boolean }[];
}

/** The same, as one view may show it. */
export interface PasteLines {
  /** Such as `allow: TAG !PID`, or `--allow 'TAG !PID'` for the command. */
  inputs: string[];
  /** Lines for `env:` in the action, and otherwise names. */
  unset: string[];
  isAction: boolean;
  /** Some entry is left out, as it may be a value. */
  hasGap: boolean;
}

/** A message names no more of the names that are not set. */
const MOST_UNSET = 8;

function inputLine(input: string, words: readonly string[], reader: Paste['reader']): string {
  const text = words.join(' ') || '[]';
  if (reader === 'command') {
    return `--${input} ${/^[\w-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`}`;
  }
  // In YAML, `!` and `*` start a tag and an alias, and ` #` a comment.
  const isPlain = /^\w/.test(text) && !/ #|:(?: |$)/.test(text);
  return `${input}: ${isPlain ? text : `'${text.replaceAll("'", "''")}'`}`;
}

export function pasteLines(paste: Paste, redactor: Redactor): PasteLines {
  const { reader, syntax, needsAuto } = paste;
  const isShown = ({ name, file, mayBeValue }: Omit<ListEntry, 'excludes'>): boolean =>
    !mayBeValue && redactor.name(name, file) === name;
  const inputs: string[] = [];
  let hasGap = false;
  for (const input of ['allow', 'secrets'] as const) {
    const entries = paste[input];
    if (!entries) continue;
    // `***` in the place of an entry would be a pattern for every name.
    const shown = entries.filter(isShown);
    const isWhole = shown.length === entries.length;
    hasGap ||= !isWhole;
    if (!isWhole && shown.every(({ excludes }) => excludes)) continue;
    const words = shown
      .sort((first, second) => Number(first.excludes) - Number(second.excludes))
      .map(({ name, excludes }) => (excludes ? `!${name}` : name));
    inputs.push(inputLine(input, words, reader));
  }
  if (syntax) inputs.push(inputLine('syntax', [redactor.path(syntax.join(' '))], reader));
  if (needsAuto) inputs.push(inputLine('on-unlisted', ['auto'], reader));
  const isAction = reader === 'action';
  const unset = paste.unset
    .filter(isShown)
    .map(({ name, isSecret }) => (isAction ? envLine(name, isSecret) : name));
  return { inputs, unset, isAction, hasGap: hasGap && inputs.length > 0 };
}

/** The sentences with which a message gives the lines. Each starts with a space. */
export function pasteSentences({ inputs, unset, isAction, hasGap }: PasteLines): string {
  const sentences = inputs.map((line, index) => ` ${index > 0 ? 'Also use' : 'Use'} \`${line}\`.`);
  if (hasGap) sentences.push(' An entry that may be a value is left out there: keep your own.');
  const named = unset.slice(0, MOST_UNSET).map((line) => (isAction ? `\`${line}\`` : line));
  const more = unset.length > named.length ? `, and ${unset.length - named.length} more` : '';
  if (named.length > 0)
    sentences.push(` ${isAction ? "Add to the step's env:" : 'Set'} ${named.join(', ')}${more}.`);
  return sentences.join('');
}
