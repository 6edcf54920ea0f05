import { OptionReader } from '../../options/reader.js';
import { type Settings, readSettings } from '../../options/settings.js';
import { type Arguments, UsageError, usageError } from './arguments.js';
import { FLAGS, OWN_FLAGS } from './flags.js';

export interface Command {
  settings: Settings;
  overrides: Record<string, string>;
  readsStandardInput: boolean;
  inPlace: boolean;
  json: boolean;
  preview: boolean;
}

function assignments(texts: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const name = /^[A-Za-z_][\w.:-]*(?==)/.exec(text)?.[0];
      if (name === undefined) throw usageError('assignment');
      return [name, text.slice(name.length + 1)];
    }),
  );
}

/** Checks the flags, alone and together. */
export function readCommand({ flags, operands }: Arguments): Command {
  const input = [...(flags.get('input') ?? []), ...operands];
  const hasTemplate = flags.get('template')?.at(-1)?.trim();
  const readsStandardInput = !hasTemplate && (input.length === 0 || input.includes('-'));
  if (readsStandardInput && input.length > 1) throw usageError('stream-with-files');
  const given = (option: string): unknown => {
    if (option === 'input') return readsStandardInput ? [] : input;
    return FLAGS[option]?.type === 'list' ? flags.get(option) : flags.get(option)?.at(-1);
  };
  const reader = new OptionReader(given, (name) => `--${name}`);
  const settings = readSettings(reader, !readsStandardInput);
  const { inPlace, json, preview } = reader.read(OWN_FLAGS);
  if (settings.diagnostics[0]) throw new UsageError(settings.diagnostics[0]);
  if (inPlace && settings.output) throw usageError('in-place-with-output');
  if (inPlace && readsStandardInput) throw usageError('in-place-with-stream');
  // The report takes the place of the results on standard output, so nothing would come of them.
  const prints = !inPlace && !settings.output && !input.some((line) => line.includes('=>'));
  if (json && prints && settings.mode === 'write') settings.mode = 'check';
  return {
    settings,
    overrides: assignments(flags.get('env') ?? []),
    readsStandardInput,
    inPlace,
    json,
    preview,
  };
}
