import * as core from '@actions/core';
import { readFileSettings } from '../pipeline/file-settings.js';
import { OptionReader } from '../pipeline/option-reader.js';
import { OPTIONS, type Option } from '../pipeline/options.js';
import type { Settings } from '../pipeline/settings.js';

/** The inputs that only make sense on GitHub. */
export const GITHUB_OPTIONS = {
  summary: { type: 'keyword', choices: ['auto', 'true', 'false'], default: 'auto', help: '' },
  comment: { type: 'boolean', default: 'false', help: '' },
  'comment-key': { type: 'text', help: '' },
  token: { type: 'text', help: '' },
} as const satisfies Record<string, Option>;

/** The environment's names for our inputs, which no template may read. */
export const OWN_INPUTS: ReadonlySet<string> = new Set(
  Object.keys({ ...OPTIONS, ...GITHUB_OPTIONS }).map((name) => `INPUT_${name.toUpperCase()}`),
);

export interface Inputs {
  settings: Settings;
  summary: 'auto' | 'true' | 'false';
  comment: { key: string; token: string } | undefined;
}

// Trimming would shift the line numbers and the indentation of `variables`.
const given = (name: string): string => core.getInput(name, { trimWhitespace: false });
const label = (name: string): string => `The input "${name}"`;

export async function readInputs(): Promise<Inputs> {
  const settings = await readFileSettings(new OptionReader(OPTIONS, given, label), true);
  settings.rules.warnOfMachineNames = true;
  const github = new OptionReader(GITHUB_OPTIONS, given, label, settings.problems);
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  const key =
    github.text('comment-key') || [GITHUB_WORKFLOW, GITHUB_JOB, given('input').trim()].join('\n');
  return {
    settings,
    summary: github.keyword('summary'),
    comment: github.boolean('comment') ? { key, token: github.text('token') } : undefined,
  };
}
