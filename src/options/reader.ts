import { InputError, type Problem } from '../base/problem.js';
import { type Option, type Table, type Values, camelCase } from './option.js';

/**
 * Reads options from any entry. A wrong value becomes a problem, which does not repeat the value,
 * and the default stands in so that the other options are still read.
 */
export class OptionReader {
  readonly problems: Problem[] = [];

  constructor(
    private readonly given: (name: string) => unknown,
    /** How this entry's users know an option, such as `--on-missing`. */
    readonly label: (name: string) => string,
  ) {}

  read<Rows extends Table>(table: Rows): Values<Rows> {
    const values: Record<string, unknown> = {};
    for (const [name, option] of Object.entries(table)) {
      try {
        values[camelCase(name)] = valueOf(option, this.given(name) ?? '');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.refuse(name, error.message);
        values[camelCase(name)] = valueOf(option, '');
      }
    }
    return values as Values<Rows>;
  }

  refuse(name: string, reason: string): void {
    this.problems.push({ level: 'error', message: `${this.label(name)} ${reason}.` });
  }
}

/** The given texts, or the default where all are blank. */
function textsOf({ type, default: fallback }: Option, given: unknown): string[] {
  const items: unknown[] = type === 'list' && Array.isArray(given) ? given : [given];
  if (!items.every((item) => typeof item === 'string')) {
    throw new InputError(`takes ${type === 'list' ? 'an array of strings' : 'a string'}`);
  }
  const filled = items.filter((text) => text.trim() !== '');
  return filled.length === 0 && fallback !== undefined ? [fallback] : filled;
}

function choose(text: string, choices: readonly string[]): string {
  const word = text.trim().toLowerCase();
  if (choices.includes(word)) return word;
  throw new InputError(`must be one of: ${choices.join(', ')}`);
}

function valueOf(option: Option, given: unknown): unknown {
  const { type, choices, parse } = option;
  if (type === 'boolean' && typeof given === 'boolean') return given;
  const texts = textsOf(option, given);
  if (parse) return parse(texts);
  if (type === 'list') return texts;
  const [text = ''] = texts;
  if (type === 'boolean') return choose(text || 'false', ['false', 'true']) === 'true';
  if (choices) return choose(text, choices);
  return type === 'document' ? text : text.trim();
}
