import { InputError, type Problem } from '../base/problem.js';
import type { Outcome } from '../report/report.js';
import { NameList } from '../variables/name-list.js';
import type { Lists } from '../variables/variables.js';
import type { Values } from './option.js';
import type { OptionReader } from './reader.js';
import { OPTIONS } from './table.js';

/** Every option under its name in camel case, and what follows from several together. */
export interface Settings extends Values<typeof OPTIONS> {
  lists: Lists;
  mode: Outcome['mode'];
  /** Warn where, with no list, a name such as `HOME` is filled from this machine. */
  warnOfMachineNames: boolean;
  /** What is wrong with the options. A run with any of these reads no template. */
  problems: Problem[];
  /** How this entry's users know an option. */
  label: (name: string) => string;
}

export function readSettings(reader: OptionReader, needsInput: boolean): Settings {
  const values = reader.read(OPTIONS);
  const names = (name: keyof Lists, list: string[]): NameList => {
    try {
      return new NameList(list);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reader.refuse(name, error.message);
      return new NameList([]);
    }
  };
  const { input, template, set, allow, secrets, raw, noWarn } = values;
  if (template && input.length > 0)
    reader.refuse('template', 'takes the place of input. Give one of them');
  if (template && set)
    reader.refuse('template', 'cannot go with set, which changes the files of input');
  if (needsInput && !template && input.length === 0) {
    reader.refuse('input', 'is required. Give it the globs of your files, or give template');
  }
  return {
    ...values,
    lists: {
      allow: names('allow', allow),
      secrets: names('secrets', secrets),
      raw: names('raw', raw),
      'no-warn': names('no-warn', noWarn),
    },
    mode: values.check ? 'check' : values.dryRun ? 'dry-run' : 'write',
    warnOfMachineNames: false,
    problems: reader.problems,
    label: reader.label,
  };
}
