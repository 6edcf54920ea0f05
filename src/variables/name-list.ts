import { Budget } from '../base/limits.js';
import { Pattern } from '../base/pattern.js';
import { inputError } from '../diagnostics/diagnostic.js';
import { entriesOf } from './list-entries.js';

const GNU_SPELLING = /^(?:\$(?:[\w*.-]+|\{[\w*.-]+\}))+$/;
const NAME = /^[A-Za-z_*][\w*.:-]*$/;

class Entries {
  readonly exact = new Set<string>();
  private readonly patterns: Pattern[] = [];
  private matchesAll = false;

  add(entry: string): void {
    if (/^\*+$/.test(entry)) this.matchesAll = true;
    else if (entry.includes('*')) this.patterns.push(new Pattern(entry, new Budget(Infinity)));
    else this.exact.add(entry);
  }

  get isEmpty(): boolean {
    return !this.matchesAll && this.exact.size + this.patterns.length === 0;
  }

  has(name: string): boolean {
    return this.matchesAll || this.singlesOut(name);
  }

  singlesOut(name: string): boolean {
    return this.exact.has(name) || this.patterns.some((pattern) => pattern.matches(name));
  }
}

/** The `allow`, `secrets` or `raw` option: names, `*` patterns and `!` exclusions. */
export class NameList {
  private readonly included = new Entries();
  private readonly excluded = new Entries();

  /** The names with punctuation, and which entry each is. They may as well be pasted values. */
  readonly punctuated = new Map<string, number>();

  /** Every name and pattern, in the order given. */
  readonly entries: { name: string; excludes: boolean }[] = [];

  /** Also true of `[]` and of comments alone: such a list admits no name. */
  readonly isGiven: boolean;

  constructor(list: readonly string[]) {
    this.isGiven = list.some((text) => /[^\s,]/.test(text));
    entriesOf(list).forEach((entry, index) => {
      const spelling = entry.replace(/^!/, '');
      const names = GNU_SPELLING.test(spelling) ? spelling.match(/[\w*.-]+/g) : [spelling];
      for (const name of names ?? []) {
        if (!NAME.test(name)) throw inputError('bad-option', { rule: 'names', entry: index + 1 });
        if (/[.:-]/.test(name) && !/[!*]/.test(entry)) this.punctuated.set(name, index + 1);
        (spelling === entry ? this.included : this.excluded).add(name);
        this.entries.push({ name, excludes: spelling !== entry });
      }
    });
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

  /** Whether an entry other than a lone `*` is about this name. */
  mentions(name: string): boolean {
    return this.included.singlesOut(name) || this.excluded.singlesOut(name);
  }

  /** As `has`, but a list of exclusions alone means every other name. */
  admits(name: string): boolean {
    const { included, excluded } = this;
    return included.isEmpty ? !excluded.isEmpty && !excluded.has(name) : this.has(name);
  }
}

/** `NAME:`, `NAME=value`, a lone `=`, or the start of a JSON object. */
const STARTS_VALUE = /^(?:["']?[A-Za-z_][\w.-]*["']?(?::$|=)|[:=]$|\{)/;

/** Reads `secrets`. Other actions take values there, so that mistake has its own error. */
export function parseSecrets(list: readonly string[]): NameList {
  if (entriesOf(list).some((entry) => STARTS_VALUE.test(entry))) {
    throw inputError('bad-option', { rule: 'secret-values' });
  }
  return new NameList(list);
}
