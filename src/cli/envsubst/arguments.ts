export type Request =
  | { action: 'help' | 'version' }
  | { action: 'variables'; format: string }
  | { action: 'substitute'; format: string | undefined }
  | { action: 'fail'; message: string };

const LONG = ['help', 'variables', 'version'];
const SHORT: Record<string, string> = { h: 'help', v: 'variables', V: 'version' };

const fail = (message: string): Request => ({ action: 'fail', message });

/**
 * Reads arguments as GNU's getopt does: options may follow the operand, and a long one may be cut
 * short. `util.parseArgs` does not take abbreviations.
 */
export function parseArguments(args: readonly string[], stopAtOperand: boolean): Request {
  const chosen = new Set<string>();
  const operands: string[] = [];
  let optionsEnded = false;
  for (const arg of args) {
    if (optionsEnded || arg === '-' || !arg.startsWith('-')) {
      operands.push(arg);
      optionsEnded ||= stopAtOperand;
    } else if (arg === '--') optionsEnded = true;
    else if (arg.startsWith('--')) {
      const [prefix = '', value] = arg.slice(2).split('=');
      const [name, rival] = LONG.filter((long) => long.startsWith(prefix));
      if (name === undefined) return fail(`unrecognized option '${arg}'`);
      if (rival !== undefined) return fail(`option '${arg}' is ambiguous`);
      if (value !== undefined) return fail(`option '--${name}' doesn't allow an argument`);
      chosen.add(name);
    } else {
      for (const letter of arg.slice(1)) {
        const name = SHORT[letter];
        if (name === undefined) return fail(`invalid option -- '${letter}'`);
        chosen.add(name);
      }
    }
  }
  if (chosen.has('version')) return { action: 'version' };
  if (chosen.has('help')) return { action: 'help' };
  const [format, extra] = operands;
  if (extra !== undefined) return fail('too many arguments');
  if (!chosen.has('variables')) return { action: 'substitute', format };
  return format === undefined ? fail('missing arguments') : { action: 'variables', format };
}
