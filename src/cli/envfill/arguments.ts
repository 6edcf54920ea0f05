import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type ArgsOf, InputError, diagnostic } from '../../diagnostics/diagnostic.js';
import { closestName } from '../../base/suggest.js';
import { ALIASES, FLAGS } from './flags.js';

/** Ends the command with status 2. */
export class UsageError extends InputError {}

export const usageError = (rule: ArgsOf<'usage'>['rule'], flag?: string): UsageError =>
  new UsageError(diagnostic('usage', { rule, flag }));

export interface Arguments {
  /** Each flag's values, in the order given. */
  flags: ReadonlyMap<string, string[]>;
  operands: string[];
}

const CONFIG = Object.fromEntries(
  [...Object.keys(FLAGS), 'env-file'].map((name) => {
    const { type, short } = FLAGS[ALIASES.get(name) ?? name] ?? {};
    return [
      name,
      { type: type === 'boolean' ? 'boolean' : 'string', ...(short && { short }) } as const,
    ];
  }),
);

/** The parser's own errors run to several lines and may quote a value, so its tokens are checked here. */
export function parseArguments(args: string[]): Arguments {
  const { tokens } = parseArgs({ args, options: CONFIG, strict: false, tokens: true });
  const flags = new Map<string, string[]>();
  const operands: string[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'positional') {
      const before = tokens[index - 1];
      const followsStrict =
        before?.kind === 'option' && before.name === 'strict' && before.value === undefined;
      // `--strict` needs no value, so the next word may also be a file.
      if (followsStrict && token.value === 'all' && !existsSync('all'))
        flags.set('strict', ['all']);
      else operands.push(token.value);
    }
    if (token.kind !== 'option') continue;
    const name = ALIASES.get(token.name) ?? token.name;
    const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
    if (!flag) {
      const close = closestName(name, Object.keys(FLAGS));
      const args = {
        given: token.rawName,
        suggestion: close && `--${close}`,
        help: 'envfill --help',
      };
      throw new UsageError(diagnostic('unknown-option', args));
    }
    const isFlagItself = !token.inlineValue && /^--?[A-Za-z]/.test(token.value ?? '');
    if (flag.type !== 'boolean' && (token.value === undefined || isFlagItself)) {
      throw usageError('needs-value', token.rawName);
    }
    flags.set(name, [...(flags.get(name) ?? []), token.value ?? 'true']);
  }
  return { flags, operands };
}
