import * as core from '@actions/core';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asInputError } from '../files/faults.js';
import type { Run } from '../pipeline/run.js';
import { HIDDEN } from '../report/blanks.js';
import { type Report, namesWith, reportAsJson } from '../report/report.js';
import { warn } from './log.js';
import { privateFolder } from './temporary-folder.js';

/** A job's outputs may take 1 MB together, counted in UTF-16. `files` gets what the others leave. */
const MOST_UNITS = { all: 490_000, variables: 150_000, missing: 100_000 };

function listOf(name: string, items: string[], mostUnits: number): string {
  const whole = JSON.stringify(items.sort());
  if (whole.length <= mostUnits) return whole;
  let size = 1;
  const kept = items.filter((item) => (size += JSON.stringify(item).length + 1) <= mostUnits);
  warn(
    `The output "${name}" has only the first ${kept.length} of ${items.length} entries, to fit the runner's limit. The JSON report has all.`,
  );
  return JSON.stringify(kept);
}

function saveReport(report: Report): string {
  try {
    const path = join(privateFolder('envfill-'), 'report.json');
    writeFileSync(path, reportAsJson(report));
    return path;
  } catch (error) {
    warn(asInputError(error, 'save the JSON report').message);
    return '';
  }
}

export function setOutputs({ report, replacements, uncleared }: Run): void {
  const names = namesWith(report, 'set', 'empty', 'optional', 'missing');
  const variables = listOf('variables', names, MOST_UNITS.variables);
  const missing = listOf('missing', namesWith(report, 'missing'), MOST_UNITS.missing);
  const paths = report.files
    .filter(({ status }) => status !== 'skipped')
    .map(({ output }) => output);
  const files = listOf('files', paths, MOST_UNITS.all - variables.length - missing.length);
  if (report.files.some(({ output }, index) => output !== uncleared.report.files[index]?.output)) {
    warn(
      `A path holds a secret, so the output "files" has ${HIDDEN} in its place. Keep secrets out of paths, or take that name out of secrets.`,
    );
  }
  const outputs = { files, variables, missing, replacements, report: saveReport(report) };
  try {
    for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  } catch {
    warn("The outputs could not be set: the runner's GITHUB_OUTPUT file cannot be written.");
  }
}
