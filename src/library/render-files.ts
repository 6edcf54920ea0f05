import { readSettings } from '../options/settings.js';
import { run } from '../pipeline/run.js';
import type { Report } from '../report/schema.js';
import { notify } from './conclude.js';
import type { RenderFilesOptions } from './options.js';
import { readOptions } from './read-options.js';
import { RenderError } from './render-error.js';

/** Renders files as the action does: all of them, or none. Rejects with a `RenderError`. */
export async function renderFiles(options: RenderFilesOptions): Promise<Report> {
  const { reader, environment, overrides } = readOptions(options);
  const settings = readSettings(reader, true);
  const host = { directory: process.cwd(), environment, overrides, ownsProcess: false };
  const { report, failed } = await run(settings, host);
  if (failed) throw new RenderError(report.problems, report);
  notify(options, report);
  return report;
}
