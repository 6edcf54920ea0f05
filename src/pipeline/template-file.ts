import { LIMITS, limitMessage } from '../base/limits.js';
import { InputError } from '../base/problem.js';
import type { Format } from '../escaping/format.js';
import { renderText } from '../escaping/render.js';
import { decode } from '../files/encoding.js';
import type { Contents } from '../files/read.js';
import { sniff } from '../files/sniff.js';
import { chooseFormat } from '../formats/index.js';
import type { Settings } from '../options/settings.js';
import type { Findings } from '../template/findings.js';
import type { Scope } from '../template/scope.js';

export interface FilledFile {
  template: string;
  findings: Findings;
  encode(): Buffer;
}

/** Decodes and fills one file's contents. Gives undefined for a binary file. */
export function fillContents(
  { bytes, tooLarge }: Contents,
  format: Format | undefined,
  scope: Scope,
  settings: Settings,
): FilledFile | undefined {
  if (tooLarge) {
    if (sniff(bytes).encoding === 'binary') return undefined;
    throw new InputError(limitMessage('templateBytes'));
  }
  const decoded = decode(bytes, settings.encoding);
  if (!decoded) return undefined;
  const { text: template, objection } = decoded;
  const { text, findings } = renderText(template, scope, settings, { format, objection });
  const encode = (): Buffer => {
    const result = text === template ? bytes : decoded.encode(text);
    if (result.length > LIMITS.resultBytes) throw new InputError(limitMessage('resultBytes'));
    return result;
  };
  return { template, findings, encode };
}

/** The names that another version of a template references. `paths` are its output and its own. */
export function namesIn(
  bytes: Buffer,
  paths: string[],
  scope: Scope,
  settings: Settings,
): string[] {
  const contents = { bytes, tooLarge: false, stats: undefined };
  const format = chooseFormat(settings.escape, paths);
  return fillContents(contents, format, scope, settings)?.findings.names() ?? [];
}
