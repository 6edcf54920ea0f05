import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Mode } from '../report/report.js';
import type { Lists } from '../variables/variables.js';
import type { Values } from './option.js';
import type { OptionReader } from './reader.js';
import { OPTIONS } from './table.js';

/** Every option under its name in camel case, and what follows from several together. */
export interface Settings extends Values<typeof OPTIONS> {
  lists: Lists;
  mode: Mode;
  /** With `set` or `images`, the files are no templates, and their own references stay. */
  setsValues: boolean;
  /** The run is a workflow's step, and not the command or the library. */
  isAction: boolean;
  /** What is wrong with the options. A run with any of these reads no template. */
  diagnostics: Diagnostic[];
  /** The text of every option that can show in a report. `variables` is where values belong. */
  optionsText: string;
  /** How this entry's users know an option. */
  label: (name: string) => string;
}

export function readSettings(reader: OptionReader, needsInput: boolean): Settings {
  const values = reader.read(OPTIONS);
  const { input, template, set, images, allow, secrets, raw } = values;
  const setsValues = set !== undefined || images !== undefined;
  if (template && input.length > 0) reader.refuse('template', 'template-with-input');
  if (template && setsValues) reader.refuse('template', 'template-with-set');
  if (needsInput && !template && input.length === 0) {
    reader.refuse('input', 'input-required');
  }
  return {
    ...values,
    lists: { allow, secrets, raw },
    mode: values.check ? 'check' : values.dryRun ? 'dry-run' : 'write',
    setsValues,
    isAction: false,
    diagnostics: reader.diagnostics,
    optionsText: reader.textOf(
      Object.entries(OPTIONS)
        .filter(
          ([name, { type }]) => name !== 'variables' && type !== 'keyword' && type !== 'boolean',
        )
        .map(([name]) => name),
    ),
    label: reader.label,
  };
}
