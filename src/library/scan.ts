import { LimitExceeded } from '../base/limits.js';
import { Locator } from '../base/positions.js';
import { documentsOf } from '../escaping/render.js';
import { Evaluator } from '../template/evaluator.js';
import { Findings } from '../template/findings.js';
import { Reading } from '../template/reading.js';
import { DISCARD } from '../template/sink.js';
import { PLAIN_TEXT } from '../template/surroundings.js';
import type { RenderOptions } from './options.js';
import { prepare } from './prepare.js';
import { RenderError } from './render-error.js';

export interface Reference {
  name: string;
  line: number;
  column: number;
  /** It has no default, and is not another program's bare name such as `$host`. */
  required: boolean;
}

/** Lists a template's references in order, whether or not their names are set or listed. */
export function scan(template: string, options: RenderOptions = {}): Reference[] {
  const { text, scope, settings, target } = prepare(template, options);
  const locator = new Locator(text);
  const references: Reference[] = [];
  const findings = new Findings((name, at, required) => {
    references.push({ name, ...locator.locate(at), required });
  });
  const reading = new Reading(text, scope, settings, findings, PLAIN_TEXT);
  const evaluator = new Evaluator(reading);
  try {
    for (const document of documentsOf(reading, target)) {
      evaluator.fill(document, DISCARD, document.inComment);
    }
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    throw new RenderError([
      { level: 'error', message: error.message, ...locator.locate(evaluator.at) },
    ]);
  }
  return references;
}
