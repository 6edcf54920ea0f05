import { Evaluator } from '../template/evaluator.js';
import { Findings } from '../template/findings.js';
import { LIMITS, LimitExceeded } from '../base/limits.js';
import { type Range, lineBreakOf } from '../base/positions.js';
import { maskReferences } from '../template/scanner.js';
import type { Rules, Scope } from '../template/scope.js';
import type { Syntax } from '../template/syntax.js';
import { DraftBuilder, type Target } from './draft-builder.js';
import type { Format } from './format.js';
import { checkRawValues } from './raw-check.js';

export interface Rendered {
  /** Complete only where the findings have no error. */
  text: string;
  findings: Findings;
}

export interface Document extends Range {
  inComment: ((offset: number) => boolean) | undefined;
}

/** A template's documents, each with the test for its comments. */
export function* documentsOf(
  text: string,
  format: Format | undefined,
  syntax: Syntax,
): Generator<Document> {
  for (const { start, end } of format?.documents?.(text) ?? [{ start: 0, end: text.length }]) {
    const part = text.slice(start, end);
    const test = format?.comments(part, () => maskReferences(part, syntax));
    yield { start, end, inComment: test && ((offset): boolean => test(offset - start)) };
  }
}

/** Fills a template, and escapes its values for its format. */
export function renderText(
  template: string,
  scope: Scope,
  rules: Rules,
  { format, objection }: Omit<Target, 'lineBreak'>,
): Rendered {
  if (format?.needsLineFeeds && template.includes('\r') && !template.includes('\n')) {
    const { text, findings } = renderText(template.replaceAll('\r', '\n'), scope, rules, {
      format,
      objection,
    });
    return { text: text.replaceAll('\n', '\r'), findings };
  }
  const findings = new Findings();
  const evaluator = new Evaluator(template, scope, rules, findings);
  const target = { format, objection, lineBreak: lineBreakOf(template) };
  let text = '';
  try {
    for (const document of documentsOf(template, format, rules.syntax)) {
      const builder = new DraftBuilder(target, findings, LIMITS.resultBytes - text.length);
      evaluator.fill(document, builder, document.inComment);
      const draft = builder.finish();
      const result = format && draft.holes.length > 0 ? format.write(draft) : draft.text;
      if (format && draft.raws.length > 0) checkRawValues(format, draft, result);
      if (text.length + result.length > LIMITS.resultBytes) throw new LimitExceeded('resultBytes');
      text += result;
    }
  } catch (error) {
    const { message } = asLimit(error);
    findings.problems.set('limit', {
      level: 'error',
      key: 'limit',
      at: evaluator.at,
      message: () => message,
    });
  }
  return { text, findings };
}

/** Words that nest inside values that recurse can reach the end of the stack below both limits. */
function asLimit(error: unknown): LimitExceeded {
  if (error instanceof LimitExceeded) return error;
  if (!(error instanceof RangeError)) throw error;
  return new LimitExceeded(error.message.includes('call stack') ? 'depth' : 'resultBytes');
}
