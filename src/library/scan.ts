import { documentsOf } from '../escaping/render.js';
import { Evaluator } from '../template/evaluator.js';
import { Findings } from '../template/findings.js';
import { LimitExceeded } from '../base/limits.js';
import { Locator } from '../base/positions.js';
import { DISCARD } from '../template/sink.js';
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
  const { text, scope, rules, format } = prepare(template, options);
  const locator = new Locator(text);
  const references: Reference[] = [];
  const findings = new Findings((name, at, required) => {
    references.push({ name, ...locator.locate(at), required });
  });
  const evaluator = new Evaluator(text, scope, rules, findings);
  try {
    for (const document of documentsOf(text, format, rules.syntax)) {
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
