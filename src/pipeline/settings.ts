import type { FormatName } from '../formats/format.js';
import type { Outcome } from '../report/report.js';
import type { Problem } from '../template/problem.js';
import type { Rules } from '../template/scope.js';
import { parseSyntax } from '../template/syntax.js';
import { ENV_TAG } from '../template/tags.js';
import { NameList } from '../variables/name-list.js';
import type { Lists } from '../variables/variables.js';
import type { OptionReader } from './option-reader.js';
import type { OPTIONS } from './options.js';

export interface Settings {
  input: string[];
  output: string;
  workingDirectory: string;
  lists: Lists;
  variables: string[];
  envFiles: string[];
  rules: Rules;
  onNoFiles: 'error' | 'warn' | 'ignore';
  escape: FormatName | 'auto' | 'none';
  encoding: string;
  mode: Outcome['mode'];
  /** What is wrong with the options. A run with any of these reads no template. */
  problems: Problem[];
}

export function readSettings(options: OptionReader<typeof OPTIONS>): Settings {
  const syntax = options.parsed('syntax', parseSyntax);
  const dotted = syntax.tags.some((tag) => tag !== ENV_TAG);
  const names = (list: string[]): NameList => new NameList(list, dotted);
  const dryRun = options.boolean('dry-run');
  return {
    input: options.list('input'),
    output: options.text('output'),
    workingDirectory: options.text('working-directory'),
    lists: {
      allow: options.parsed('allow', names),
      secrets: options.parsed('secrets', names),
      raw: options.parsed('raw', names),
    },
    variables: options.list('variables'),
    envFiles: options
      .list('env-files')
      .flatMap((text) => text.split('\n').map((line) => line.trim()))
      .filter((line) => line !== ''),
    rules: {
      syntax,
      onMissing: options.keyword('on-missing'),
      onEmpty: options.keyword('on-empty'),
      onUnlisted: options.keyword('on-unlisted'),
      recursive: options.boolean('recursive'),
      warnOfMachineNames: false,
    },
    onNoFiles: options.keyword('on-no-files'),
    escape: options.keyword('escape'),
    encoding: options.text('encoding').toLowerCase(),
    mode: options.boolean('check') ? 'check' : dryRun ? 'dry-run' : 'write',
    problems: options.problems,
  };
}
