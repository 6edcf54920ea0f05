import {
  type ArgsOf,
  type Diagnostic,
  diagnostic,
  diagnosticOf,
  inputError,
} from '../diagnostics/diagnostic.js';
import { type Option, type Table, type Values, camelCase } from './option.js';

/**
 * Reads options from any entry. A wrong value becomes a problem, which does not repeat the value,
 * and the default stands in so that the other options are still read.
 */
export class OptionReader {
  readonly diagnostics: Diagnostic[] = [];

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
        const found = diagnosticOf(error);
        this.diagnostics.push({ ...found, args: { ...found.args, option: this.label(name) } });
        values[camelCase(name)] = valueOf(option, '');
      }
    }
    return values as Values<Rows>;
  }

  /** What was given for some options, as one text. */
  textOf(names: readonly string[]): string {
    return names
      .flatMap((name) => this.given(name))
      .filter((text) => typeof text === 'string')
      .join('\n');
  }

  refuse(name: string, rule: ArgsOf<'bad-option'>['rule']): void {
    this.diagnostics.push(diagnostic('bad-option', { option: this.label(name), rule }));
  }
}

/** The given texts, or the default where all are blank. */
function textsOf({ type, default: fallback }: Option, given: unknown): string[] {
  const items: unknown[] = type === 'list' && Array.isArray(given) ? given : [given];
  if (!items.every((item) => typeof item === 'string')) {
    throw inputError('bad-option', { rule: type === 'list' ? 'strings' : 'string' });
  }
  const filled = items.filter((text) => text.trim() !== '');
  return filled.length === 0 && fallback !== undefined ? [fallback] : filled;
}

function choose(text: string, choices: readonly string[]): string {
  const word = text.trim().toLowerCase();
  if (choices.includes(word)) return word;
  throw inputError('bad-option', { rule: 'choice', choices });
}

function valueOf(option: Option, given: unknown): unknown {
  const { type, choices, parse } = option;
  if (type === 'boolean' && typeof given === 'boolean') return given;
  const texts = textsOf(option, given);
  if (parse) return parse(texts);
  if (type === 'list') return texts;
  const [text = ''] = texts;
  if (type === 'boolean') {
    const word = choose(text || 'false', ['false', 'true', ...(choices ?? [])]);
    return word === 'true' || (word !== 'false' && word);
  }
  if (choices) return choose(text, choices);
  return type === 'document' ? text : text.trim();
}
