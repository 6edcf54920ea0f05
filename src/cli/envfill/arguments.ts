import { parseArgs } from 'node:util';
import { closestName } from '../../variables/suggest.js';
import { ALIASES, FLAGS } from './flags.js';

export class UsageError extends Error {}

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

/** The parser's own errors run to several lines and may quote a value, so its tokens are judged here. */
export function parseArguments(args: string[]): Arguments {
  const { tokens } = parseArgs({ args, options: CONFIG, strict: false, tokens: true });
  const flags = new Map<string, string[]>();
  const operands: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'positional') operands.push(token.value);
    if (token.kind !== 'option') continue;
    const name = ALIASES.get(token.name) ?? token.name;
    const flag = Object.hasOwn(FLAGS, name) ? FLAGS[name] : undefined;
    if (!flag) {
      const close = closestName(name, Object.keys(FLAGS));
      const hint = close === undefined ? 'See envfill --help.' : `Did you mean --${close}?`;
      throw new UsageError(`${token.rawName} is not an option. ${hint}`);
    }
    const isFlagItself = !token.inlineValue && /^--?[A-Za-z]/.test(token.value ?? '');
    if (flag.type !== 'boolean' && (token.value === undefined || isFlagItself)) {
      throw new UsageError(`${token.rawName} needs a value.`);
    }
    flags.set(name, [...(flags.get(name) ?? []), token.value ?? 'true']);
  }
  return { flags, operands };
}
