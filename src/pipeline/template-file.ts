import { decode } from '../files/encoding.js';
import type { Contents } from '../files/read.js';
import { sniff } from '../files/sniff.js';
import type { Format } from '../formats/format.js';
import { withLibraries } from '../formats/libraries.js';
import { renderText } from '../formats/render.js';
import type { Findings } from '../template/findings.js';
import { LIMITS, limitMessage } from '../template/limits.js';
import { InputError } from '../template/problem.js';
import type { Scope } from '../template/scope.js';
import type { Settings } from './settings.js';

export interface FilledFile {
  template: string;
  findings: Findings;
  encode(): Buffer;
}

/** Decodes and fills one file's contents. Gives undefined for a binary file. */
export async function fillContents(
  { bytes, tooLarge }: Contents,
  format: Format | undefined,
  scope: Scope,
  { encoding, rules }: Settings,
): Promise<FilledFile | undefined> {
  if (tooLarge) {
    if (sniff(bytes).encoding === 'binary') return undefined;
    throw new InputError(limitMessage('templateBytes'));
  }
  const decoded = await decode(bytes, encoding);
  if (!decoded) return undefined;
  const { text: template, objection } = decoded;
  const { text, findings } = await withLibraries(() =>
    renderText(template, scope, rules, { format, objection }),
  );
  const encode = (): Buffer => {
    const result = text === template ? bytes : decoded.encode(text);
    if (result.length > LIMITS.resultBytes) throw new InputError(limitMessage('resultBytes'));
    return result;
  };
  return { template, findings, encode };
}
