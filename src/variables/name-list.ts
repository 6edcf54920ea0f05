import { Budget } from '../base/limits.js';
import { Pattern } from '../base/pattern.js';
import { inputError } from '../diagnostics/diagnostic.js';

const GNU_SPELLING = /^(?:\$(?:[\w*.-]+|\{[\w*.-]+\}))+$/;
const NAME = /^[A-Za-z_*][\w*.:-]*$/;

/** The entries of a list, which white space and commas separate. */
export const entriesOf = (list: readonly string[]): string[] =>
  list.flatMap((text) => text.split(/[\s,]+/)).filter((entry) => entry !== '');

class Entries {
  readonly exact = new Set<string>();
  private readonly patterns: Pattern[] = [];

  add(entry: string): void {
    if (entry.includes('*')) this.patterns.push(new Pattern(entry, new Budget(Infinity)));
    else this.exact.add(entry);
  }

  get isEmpty(): boolean {
    return this.exact.size + this.patterns.length === 0;
  }

  has(name: string): boolean {
    return this.exact.has(name) || this.patterns.some((pattern) => pattern.matches(name));
  }
}

/** The `allow`, `secrets` or `raw` option: names, `*` patterns and `!` exclusions. */
export class NameList {
  private readonly included = new Entries();
  private readonly excluded = new Entries();

  /** The names with punctuation, and which entry each is. They may as well be pasted values. */
  readonly punctuated = new Map<string, number>();

  constructor(list: readonly string[]) {
    entriesOf(list).forEach((entry, index) => {
      const spelling = entry.replace(/^!/, '');
      const names = GNU_SPELLING.test(spelling) ? spelling.match(/[\w*.-]+/g) : [spelling];
      for (const name of names ?? []) {
        if (!NAME.test(name)) throw inputError('bad-option', { rule: 'names', entry: index + 1 });
        if (/[.:-]/.test(name) && !/[!*]/.test(entry)) this.punctuated.set(name, index + 1);
        (spelling === entry ? this.included : this.excluded).add(name);
      }
    });
  }

  get isGiven(): boolean {
    return !this.included.isEmpty || !this.excluded.isEmpty;
  }

  /** The names that stand in the list as themselves. */
  get spelledOut(): string[] {
    return [...this.included.exact].filter((name) => !this.excluded.has(name));
  }

  has(name: string): boolean {
    return this.included.has(name) && !this.excluded.has(name);
  }

  excludes(name: string): boolean {
    return this.excluded.has(name);
  }

  /** As `has`, but a list of exclusions alone means every other name. */
  admits(name: string): boolean {
    return this.included.isEmpty ? this.isGiven && !this.excluded.has(name) : this.has(name);
  }
}
