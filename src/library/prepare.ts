import { LIMITS } from '../base/limits.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import type { FormatChoice } from '../escaping/format.js';
import { chooseFormat } from '../formats/index.js';
import { type Settings, readSettings } from '../options/settings.js';
import { recordSource } from '../pipeline/sources.js';
import { Variables } from '../variables/variables.js';
import { errorFrom } from './conclude.js';
import type { RenderOptions } from './options.js';
import { readOptions } from './read-options.js';

export interface Prepared {
  /** A byte-order mark, which is no part of the first line. */
  mark: string;
  text: string;
  scope: Variables;
  settings: Settings;
  target: FormatChoice;
}

/** Checks the arguments of `render` and `scan`. */
export function prepare(template: string, options: RenderOptions): Prepared {
  if (typeof template !== 'string') throw new TypeError('The template must be a string.');
  const { reader, environment, overrides } = readOptions(options);
  const settings = readSettings(reader, false);
  const { envFiles, valueFiles, diagnostics } = settings;
  const forFiles = {
    'env-files': envFiles,
    'value-files': valueFiles,
    template: settings.template,
  };
  for (const [name, given] of Object.entries(forFiles)) {
    if (given.length > 0) reader.refuse(name, 'files-only');
  }
  if (template.length > LIMITS.templateBytes) {
    diagnostics.push(diagnostic('limit', { limit: 'templateBytes' }));
  }
  if (diagnostics.length > 0) throw errorFrom(diagnostics);
  const sources = [recordSource(environment, 'environment'), recordSource(overrides, 'variables')];
  const mark = template.startsWith('\ufeff') ? '\ufeff' : '';
  const text = template.slice(mark.length);
  const scope = new Variables(sources, settings);
  return { mark, text, scope, settings, target: chooseFormat(settings.escape.otherwise, [], text) };
}
