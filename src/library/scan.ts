import { LimitExceeded } from '../base/limits.js';
import { Locator } from '../base/positions.js';
import { diagnostic } from '../diagnostics/diagnostic.js';
import { documentsOf } from '../escaping/render.js';
import { Evaluator } from '../template/evaluator.js';
import { NO_HINTS } from '../template/file-hints.js';
import { Findings } from '../template/findings.js';
import { RenderState } from '../template/render-state.js';
import { DISCARD } from '../template/sink.js';
import { errorFrom } from './conclude.js';
import type { RenderOptions } from './options.js';
import { prepare } from './prepare.js';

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
  const setup = { scope, rules: settings, observer: {} };
  const state = new RenderState(text, setup, findings, NO_HINTS);
  const evaluator = new Evaluator(state);
  try {
    for (const document of documentsOf(text, setup, target)) {
      evaluator.fill(document, DISCARD, document.inComment);
    }
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    throw errorFrom([diagnostic('limit', { limit: error.limit }, locator.locate(evaluator.at))]);
  }
  return references;
}
