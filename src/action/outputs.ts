import * as core from '@actions/core';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asInputError } from '../files/faults.js';
import { type Outcome, type Report, namesWith, reportAsJson } from '../report/report.js';
import { warn } from './log.js';

/** A job's outputs may take 1 MB together. */
const MOST_BYTES = { files: 700_000, variables: 150_000, missing: 100_000 };

function setList(name: keyof typeof MOST_BYTES, items: string[]): void {
  let size = 0;
  const kept = items.sort().filter((item) => {
    size += Buffer.byteLength(JSON.stringify(item)) + 1;
    return size <= MOST_BYTES[name];
  });
  if (kept.length < items.length) {
    warn(
      `The output "${name}" has only the first ${kept.length} of ${items.length} entries, to fit the runner's limit. The JSON report has all.`,
    );
  }
  core.setOutput(name, JSON.stringify(kept));
}

function saveReport(report: Report): string {
  try {
    const folder = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'envfill-'));
    const path = join(folder, 'report.json');
    writeFileSync(path, reportAsJson(report));
    return path;
  } catch (error) {
    warn(asInputError(error, 'save the JSON report').message);
    return '';
  }
}

export function setOutputs({ report, replacements }: Outcome): void {
  const outputs = report.files.filter(({ status }) => status !== 'skipped');
  setList(
    'files',
    outputs.map(({ output }) => output),
  );
  setList('variables', namesWith(report, 'set', 'empty', 'optional', 'missing'));
  setList('missing', namesWith(report, 'missing'));
  core.setOutput('replacements', replacements);
  core.setOutput('report', saveReport(report));
}
