import { Budget } from '../base/limits.js';
import { Pattern } from '../base/pattern.js';
import { InputError } from '../base/problem.js';

const GNU_SPELLING = /^(?:\$(?:[\w*.-]+|\{[\w*.-]+\}))+$/;
const PLAIN_NAME = /^[A-Za-z_*][\w*]*$/;
const DOTTED_NAME = /^[A-Za-z_*][\w*.-]*$/;

class Names {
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
  private readonly included = new Names();
  private readonly excluded = new Names();

  /** `dotted` admits the names that only other delimiters can reference. */
  constructor(list: readonly string[], dotted: boolean) {
    const entries = list.flatMap((text) => text.split(/[\s,]+/)).filter((entry) => entry !== '');
    entries.forEach((entry, index) => {
      const spelling = entry.replace(/^!/, '');
      const names = GNU_SPELLING.test(spelling) ? spelling.match(/[\w*.-]+/g) : [spelling];
      for (const name of names ?? []) {
        if (!(dotted ? DOTTED_NAME : PLAIN_NAME).test(name)) {
          // The entry is not repeated, as it may be a pasted value.
          throw new InputError(
            `takes names, * patterns and !exclusions, never values, and entry ${index + 1} is none of them`,
          );
        }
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

  /** As `has`, but a list of exclusions alone means every other name. */
  admits(name: string): boolean {
    return this.included.isEmpty ? this.isGiven && !this.excluded.has(name) : this.has(name);
  }
}
