import { InputError, type Problem } from '../template/problem.js';
import type { Option } from './options.js';

/**
 * Reads a table of options from any entry. A wrong value becomes a problem, which does not repeat
 * the value, and the default stands in so that the other options are still read.
 */
export class OptionReader<Table extends Record<string, Option>> {
  constructor(
    private readonly table: Table,
    private readonly given: (name: keyof Table & string) => unknown,
    /** How this entry's users know an option, such as `--on-missing`. */
    readonly label: (name: string) => string,
    readonly problems: Problem[] = [],
  ) {}

  /** The given texts, or the default where all are blank. */
  list(name: keyof Table & string): string[] {
    const value = this.given(name) ?? '';
    const { type, default: fallback } = this.table[name] as Option;
    const items: unknown[] = type === 'list' && Array.isArray(value) ? value : [value];
    const texts = items.filter((item) => typeof item === 'string');
    if (texts.length < items.length) {
      this.refuse(name, `takes ${type === 'list' ? 'an array of strings' : 'a string'}`);
    }
    const filled = texts.filter((text) => text.trim() !== '');
    return filled.length === 0 && fallback !== undefined ? [fallback] : filled;
  }

  text(name: keyof Table & string): string {
    return this.list(name)[0]?.trim() ?? '';
  }

  keyword<Name extends keyof Table & string>(
    name: Name,
  ): NonNullable<Table[Name]['choices']>[number] {
    return this.choose(name, this.table[name]?.choices ?? []);
  }

  boolean(name: keyof Table & string): boolean {
    const value = this.given(name);
    return typeof value === 'boolean' ? value : this.choose(name, ['false', 'true']) === 'true';
  }

  /** Builds something from a list, or from the default where `parse` refuses the list. */
  parsed<Result>(name: keyof Table & string, parse: (list: string[]) => Result): Result {
    try {
      return parse(this.list(name));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.refuse(name, error.message);
      return parse([this.table[name]?.default ?? '']);
    }
  }

  refuse(name: string, reason: string): void {
    this.problems.push({ level: 'error', message: `${this.label(name)} ${reason}.` });
  }

  private choose(name: keyof Table & string, choices: readonly string[]): string {
    const word = this.text(name).toLowerCase();
    if (choices.includes(word)) return word;
    this.refuse(name, `must be one of: ${choices.join(', ')}`);
    return choices[0] ?? '';
  }
}
