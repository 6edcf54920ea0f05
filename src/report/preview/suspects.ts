import { looksSecret } from '../../base/looks-secret.js';
import { linesToMask } from '../../base/mask-length.js';
import type { Range } from '../../base/positions.js';
import type { WrittenValue } from '../../template/findings.js';
import type { Scope } from '../../template/scope.js';
import { PIECE } from '../hidden-texts.js';
import { passwordsIn, secretKeysValuesIn } from './passwords.js';
import { placesOf } from './spellings.js';

/** The variables of a run. */
export interface SecretSource extends Pick<Scope, 'lookup'> {
  secretValues(): Iterable<{ value: string }>;
}

/** How much of its line counts on each side of a value. */
const REACH = 300;
/** A longer value would take too long to search, so it is hidden. */
const MOST_SEARCHED = 100_000;
const REFERENCE = /\$\{?(\w+)/g;

export const overlaps = (first: Range, second: Range): boolean =>
  first.start < second.end && second.start < first.end;

const credentialsIn = (text: string): Range[] => [
  ...passwordsIn(text),
  ...secretKeysValuesIn(text),
];

/** A value of `set` is named by its path, such as `env[name=DB_PASSWORD].value`. */
const hasSecretName = (name: string): boolean => name.split(/[^\w.:-]+/).some(looksSecret);

/** Whether this stretch of a result holds a password, or stands where one belongs. */
function isPassword(result: string, { start, end }: Range): boolean {
  const before = linesToMask(result.slice(Math.max(0, start - REACH), start)).at(-1) ?? '';
  const [after = ''] = linesToMask(result.slice(end, end + REACH));
  // A digit stands in as well, since a password's own punctuation can make it look like none.
  return [result.slice(start, end), '0'].some((text) => {
    const place = { start: before.length, end: before.length + text.length };
    return credentialsIn(before + text + after).some((found) => overlaps(found, place));
  });
}

/** Tells which values may be secrets, though they are not declared. */
export class Suspects {
  private readonly secrets: string[];
  /** Their lines, but for the short ones, which would be in other values by chance. */
  private readonly longLines: string[];
  private readonly byName = new Map<string, boolean>();

  constructor(private readonly variables: SecretSource) {
    this.secrets = Array.from(variables.secretValues(), ({ value }) => value);
    const lines = this.secrets.flatMap(linesToMask).map((line) => line.trim());
    this.longLines = lines.filter(({ length }) => length >= PIECE);
  }

  has(value: WrittenValue, result: string): boolean {
    const text = result.slice(value.start, value.end);
    const isPasted = this.secrets.includes(text) && !this.variables.lookup(value.name).source;
    return (
      isPasted ||
      text.length > MOST_SEARCHED ||
      (value.rewrittenWith ?? [value.name]).some((name) => this.isSuspectVariable(name)) ||
      this.holdsSecret(text) ||
      isPassword(result, value)
    );
  }

  /** A filter or an operator may have changed what was written, so the variable's own value counts. */
  private isSuspectVariable(name: string): boolean {
    const known = this.byName.get(name);
    if (known !== undefined) return known;
    // Under `recursive` a value may refer to others, and they to it.
    this.byName.set(name, false);
    const { value = '' } = this.variables.lookup(name);
    const isSuspect =
      hasSecretName(name) ||
      value.length > MOST_SEARCHED ||
      this.holdsSecret(value) ||
      credentialsIn(value).length > 0 ||
      [...value.matchAll(REFERENCE)].some(([, inner = '']) => this.isSuspectVariable(inner));
    this.byName.set(name, isSuspect);
    return isSuspect;
  }

  private holdsSecret(text: string): boolean {
    return this.longLines.some((line) => placesOf(line, text).length > 0);
  }
}
