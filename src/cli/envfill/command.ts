import { readFileSettings } from '../../pipeline/file-settings.js';
import { OptionReader } from '../../pipeline/option-reader.js';
import { OPTIONS } from '../../pipeline/options.js';
import type { Settings } from '../../pipeline/settings.js';
import { type Arguments, UsageError } from './arguments.js';
import { FLAGS } from './flags.js';

export interface Command {
  settings: Settings;
  overrides: Record<string, string>;
  readsStandardInput: boolean;
  inPlace: boolean;
  json: boolean;
}

function assignments(texts: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const name = /^[A-Za-z_][\w.-]*(?==)/.exec(text)?.[0];
      if (name === undefined) throw new UsageError('-e (--env) takes NAME=value.');
      return [name, text.slice(name.length + 1)];
    }),
  );
}

/** Checks the flags, alone and together. */
export async function readCommand({ flags, operands }: Arguments): Promise<Command> {
  const input = [...(flags.get('input') ?? []), ...operands];
  const readsStandardInput = input.length === 0 || input.includes('-');
  if (readsStandardInput && input.length > 1)
    throw new UsageError('- (standard input) cannot be mixed with files.');
  const given = (option: string): unknown => {
    if (option === 'input') return readsStandardInput ? [] : input;
    const name = option === 'env-files' ? 'env-file' : option;
    return FLAGS[name]?.type === 'list' ? flags.get(name) : flags.get(name)?.at(-1);
  };
  const label = (name: string): string => `--${name}`;
  const settings = await readFileSettings(
    new OptionReader(OPTIONS, given, label),
    !readsStandardInput,
  );
  const own = new OptionReader(FLAGS, given, label, settings.problems);
  const inPlace = flags.has('in-place') && own.boolean('in-place');
  const json = flags.has('json') && own.boolean('json');
  if (settings.problems[0]) throw new UsageError(settings.problems[0].message);
  if (inPlace && settings.output)
    throw new UsageError('-i (--in-place) and -o (--output) exclude each other.');
  if (inPlace && readsStandardInput) throw new UsageError('-i (--in-place) needs a file.');
  // The report takes the place of the results on standard output, so nothing would come of them.
  const prints = !inPlace && !settings.output && !input.some((line) => line.includes('=>'));
  if (json && prints && settings.mode === 'write') settings.mode = 'check';
  return {
    settings,
    overrides: assignments(flags.get('env') ?? []),
    readsStandardInput,
    inPlace,
    json,
  };
}
