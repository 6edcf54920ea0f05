import * as core from '@actions/core';
import { posix } from 'node:path';
import { OptionReader } from '../options/reader.js';
import { type Settings, readSettings } from '../options/settings.js';
import { OPTIONS } from '../options/table.js';
import { GITHUB_OPTIONS } from './options.js';

/** The environment's names for our inputs, which no template may read. */
export const OWN_INPUTS: ReadonlySet<string> = new Set(
  Object.keys({ ...OPTIONS, ...GITHUB_OPTIONS }).map((name) => `INPUT_${name.toUpperCase()}`),
);

export interface CommentInputs {
  /** Tells this step's comment from the others. */
  key: string;
  /** The same without `working-directory`. A comment that is marked with it is taken over. */
  formerKey: string;
  token: string;
}

export interface Inputs {
  settings: Settings;
  summary: 'auto' | 'true' | 'false';
  comment: CommentInputs | undefined;
  cleanup: boolean;
  preview: boolean;
}

// Trimming would shift the line numbers and the indentation of `variables`.
const given = (name: string): string => core.getInput(name, { trimWhitespace: false });
const label = (name: string): string => `The input "${name}"`;

function keysOf(commentKey: string, settings: Settings): Omit<CommentInputs, 'token'> {
  if (commentKey) return { key: commentKey, formerKey: commentKey };
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  const input = given('input').trim();
  const formerKey = [GITHUB_WORKFLOW, GITHUB_JOB, input].join('\n');
  const folder = posix.normalize(`./${settings.workingDirectory}/`);
  // No key is a former one, or a step would take over the comment of another.
  return { key: [formerKey, folder, input ? '' : settings.output].join('\0'), formerKey };
}

export function readInputs(): Inputs {
  const reader = new OptionReader(given, label);
  const settings = { ...readSettings(reader, true), isAction: true };
  const { summary, comment, commentKey, token, cleanup, preview } = reader.read(GITHUB_OPTIONS);
  const commentInputs = comment ? { ...keysOf(commentKey, settings), token } : undefined;
  return { settings, summary, comment: commentInputs, cleanup, preview };
}
