import { LIMITS, limitMessage } from '../base/limits.js';
import type { Target } from '../escaping/format.js';
import { chooseFormat } from '../formats/index.js';
import { type Settings, readSettings } from '../options/settings.js';
import { recordSource } from '../pipeline/sources.js';
import { Variables } from '../variables/variables.js';
import type { RenderOptions } from './options.js';
import { readOptions } from './read-options.js';
import { RenderError } from './render-error.js';

export interface Prepared {
  /** A byte-order mark, which is no part of the first line. */
  mark: string;
  text: string;
  scope: Variables;
  settings: Settings;
  target: Target;
}

/** Checks the arguments of `render` and `scan`. */
export function prepare(template: string, options: RenderOptions): Prepared {
  if (typeof template !== 'string') throw new TypeError('The template must be a string.');
  const { reader, environment, overrides } = readOptions(options);
  const settings = readSettings(reader, false);
  const { envFiles, valueFiles, problems } = settings;
  const forFiles = {
    'env-files': envFiles,
    'value-files': valueFiles,
    template: settings.template,
  };
  for (const [name, given] of Object.entries(forFiles)) {
    if (given.length > 0) reader.refuse(name, 'is only for renderFiles');
  }
  if (template.length > LIMITS.templateBytes) {
    problems.push({ level: 'error', message: limitMessage('templateBytes') });
  }
  if (problems.length > 0) throw new RenderError(problems);
  const sources = [recordSource(environment, 'environment'), recordSource(overrides, 'step')];
  const mark = template.startsWith('\ufeff') ? '\ufeff' : '';
  const text = template.slice(mark.length);
  const scope = new Variables(sources, settings);
  return { mark, text, scope, settings, target: chooseFormat(settings.escape.otherwise, [], text) };
}
