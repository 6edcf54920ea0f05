import { type Range, rangeAt } from '../base/positions.js';
import { limitDiagnostic } from '../escaping/render.js';
import { Evaluator } from '../template/evaluator.js';
import { NO_HINTS } from '../template/file-hints.js';
import type { Findings } from '../template/findings.js';
import { type RenderSetup, RenderState } from '../template/render-state.js';
import type { Sink } from '../template/sink.js';
import { parseSyntax } from '../template/syntax.js';

const BRACES = parseSyntax(['braces']);

/** Fills the references in some ranges of an option's text. The checks take the rest for comments. */
export class LineEvaluator {
  private readonly evaluator: Evaluator;

  constructor(
    { name, text }: { name: 'set' | 'images'; text: string },
    ranges: readonly Range[],
    setup: RenderSetup,
    private readonly findings: Findings,
  ) {
    const comments = () => (offset: number) => !rangeAt(ranges, offset);
    const hints = { ...NO_HINTS, file: name, comments, inline: true, hasFixedSyntax: true };
    const rules = { ...setup.rules, syntax: BRACES };
    this.evaluator = new Evaluator(new RenderState(text, { ...setup, rules }, findings, hints));
  }

  fill(range: Range, sink: Sink): void {
    try {
      this.evaluator.fill(range, sink);
    } catch (error) {
      this.findings.stop(this.evaluator.at, limitDiagnostic(error));
    }
  }

  finish(): void {
    this.evaluator.finish();
    // What counts is each value that is set, and not each reference.
    this.findings.replacements = 0;
  }
}
