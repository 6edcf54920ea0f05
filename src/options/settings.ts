import { InputError, type Problem } from '../base/problem.js';
import type { Outcome } from '../report/report.js';
import { ENV_TAG } from '../template/tags.js';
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
}

export function readSettings(reader: OptionReader, needsInput: boolean): Settings {
  const values = reader.read(OPTIONS);
  const dotted = values.syntax.tags.some((tag) => tag !== ENV_TAG);
  const names = (name: keyof Lists): NameList => {
    try {
      return new NameList(values[name], dotted);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      reader.refuse(name, error.message);
      return new NameList([], dotted);
    }
  };
  if (needsInput && values.input.length === 0) {
    reader.refuse('input', 'is required. Give it the globs of your templates');
  }
  return {
    ...values,
    lists: { allow: names('allow'), secrets: names('secrets'), raw: names('raw') },
    mode: values.check ? 'check' : values.dryRun ? 'dry-run' : 'write',
    warnOfMachineNames: false,
    problems: reader.problems,
  };
}
