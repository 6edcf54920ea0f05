import { LIMITS, limitMessage } from '../base/limits.js';
import type { Format } from '../escaping/format.js';
import { chooseFormat } from '../formats/index.js';
import { readSettings } from '../options/settings.js';
import { recordSource } from '../pipeline/sources.js';
import type { Rules } from '../template/scope.js';
import { Variables } from '../variables/variables.js';
import type { RenderOptions } from './options.js';
import { readOptions } from './read-options.js';
import { RenderError } from './render-error.js';

export interface Prepared {
  /** A byte-order mark, which is no part of the first line. */
  mark: string;
  text: string;
  scope: Variables;
  rules: Rules;
  format: Format | undefined;
}

/** Checks the arguments of `render` and `scan`. */
export function prepare(template: string, options: RenderOptions): Prepared {
  if (typeof template !== 'string') throw new TypeError('The template must be a string.');
  const { reader, environment, overrides } = readOptions(options);
  const rules = readSettings(reader, false);
  const { lists, escape, envFiles, problems } = rules;
  if (envFiles.length > 0) reader.refuse('env-files', 'is only for renderFiles');
  if (template.length > LIMITS.templateBytes) {
    problems.push({ level: 'error', message: limitMessage('templateBytes') });
  }
  if (problems.length > 0) throw new RenderError(problems);
  const sources = [recordSource(environment, true), recordSource(overrides, false)];
  const mark = template.startsWith('\ufeff') ? '\ufeff' : '';
  return {
    mark,
    text: template.slice(mark.length),
    scope: new Variables(sources, lists, new Set()),
    rules,
    format: chooseFormat(escape, []),
  };
}
