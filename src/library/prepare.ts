import * as jsonc from 'jsonc-parser';
import * as saxes from 'saxes';
import * as toml from 'smol-toml';
import * as yaml from 'yaml';
import type { Format } from '../formats/format.js';
import { chooseFormat } from '../formats/index.js';
import { provideLibraries } from '../formats/libraries.js';
import { readSettings } from '../pipeline/settings.js';
import { recordSource } from '../pipeline/sources.js';
import { LIMITS, limitMessage } from '../template/limits.js';
import type { Rules } from '../template/scope.js';
import { Variables } from '../variables/variables.js';
import type { RenderOptions } from './options.js';
import { readOptions } from './read-options.js';
import { RenderError } from './render-error.js';

// `render` and `scan` are synchronous, and cannot wait for a parser to load.
provideLibraries({ jsonc, saxes, toml, yaml });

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
  const { lists, rules, escape, envFiles, problems } = readSettings(reader);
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
