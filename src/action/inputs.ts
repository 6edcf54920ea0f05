import * as core from '@actions/core';
import { OptionReader } from '../options/reader.js';
import { type Settings, readSettings } from '../options/settings.js';
import { OPTIONS } from '../options/table.js';
import { GITHUB_OPTIONS } from './options.js';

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

export function readInputs(): Inputs {
  const reader = new OptionReader(given, label);
  const settings = { ...readSettings(reader, true), warnOfMachineNames: true };
  const { summary, comment, commentKey, token } = reader.read(GITHUB_OPTIONS);
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  const key = commentKey || [GITHUB_WORKFLOW, GITHUB_JOB, given('input').trim()].join('\n');
  return { settings, summary, comment: comment ? { key, token } : undefined };
}
