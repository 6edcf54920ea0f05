import * as core from '@actions/core';
import { diagnostic } from '../diagnostics/diagnostic.js';
import { asInputError } from '../files/errors.js';
import type { Run } from '../pipeline/run.js';
import { type Report, namesWith, reportAsJson } from '../report/report.js';
import type { Warn } from './log.js';
import { privateFile } from './temporary-folder.js';

/** A job's outputs may take 1 MB together, counted in UTF-16. `files` gets what the others leave. */
const MOST_UNITS = { all: 490_000, variables: 150_000, missing: 100_000 };

function listOf(name: string, items: string[], mostUnits: number, warn: Warn): string {
  const whole = JSON.stringify(items.sort());
  if (whole.length <= mostUnits) return whole;
  let size = 1;
  const kept = items.filter((item) => (size += JSON.stringify(item).length + 1) <= mostUnits);
  warn(diagnostic('output-cut', { output: name, kept: kept.length, total: items.length }));
  return JSON.stringify(kept);
}

function saveReport(report: Report, warn: Warn): string {
  try {
    return privateFile('report.json', reportAsJson(report));
  } catch (error) {
    warn(asInputError(error, 'save-report').diagnostic);
    return '';
  }
}

export function setOutputs({ report, replacements, unredacted }: Run, warn: Warn): void {
  const names = namesWith(report, 'set', 'empty', 'optional', 'missing');
  const variables = listOf('variables', names, MOST_UNITS.variables, warn);
  const missing = listOf('missing', namesWith(report, 'missing'), MOST_UNITS.missing, warn);
  const paths = report.files
    .filter(({ status }) => status !== 'skipped')
    .map(({ output }) => output);
  const files = listOf('files', paths, MOST_UNITS.all - variables.length - missing.length, warn);
  if (report.files.some(({ output }, index) => output !== unredacted.files[index]?.output)) {
    warn(diagnostic('secret-in-path', {}));
  }
  const outputs = { files, variables, missing, replacements, report: saveReport(report, warn) };
  try {
    for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  } catch {
    warn(diagnostic('runner-file', { fact: 'outputs' }));
  }
}
