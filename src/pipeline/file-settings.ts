import { isEncoding } from '../files/encoding.js';
import type { OptionReader } from './option-reader.js';
import type { OPTIONS } from './options.js';
import { type Settings, readSettings } from './settings.js';

/** As `readSettings`, with the checks that only a run over files needs. */
export async function readFileSettings(
  options: OptionReader<typeof OPTIONS>,
  needsInput: boolean,
): Promise<Settings> {
  const settings = readSettings(options);
  if (needsInput && settings.input.length === 0) {
    options.refuse('input', 'is required. Give it the globs of your templates');
  }
  if (await isEncoding(settings.encoding)) return settings;
  options.refuse(
    'encoding',
    'must be auto or the name of an encoding, such as utf-8, utf-16le, windows-1252 or shift_jis',
  );
  return { ...settings, encoding: 'auto' };
}
