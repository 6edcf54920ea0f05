import { LIMITS, LimitExceeded } from '../base/limits.js';
import { type Range, lineBreakOf, rangeAt } from '../base/positions.js';
import { Evaluator } from '../template/evaluator.js';
import { Findings } from '../template/findings.js';
import { findPlaceholders } from '../template/placeholders.js';
import { Reading } from '../template/reading.js';
import { maskReferences } from '../template/scanner.js';
import type { Rules, Scope } from '../template/scope.js';
import type { Surroundings } from '../template/surroundings.js';
import { DraftBuilder } from './draft-builder.js';
import type { Context, Draft } from './draft.js';
import type { Format, Target } from './format.js';
import type { Edit } from './hole.js';
import { Judge } from './judge.js';
import { checkRawValues } from './raw-check.js';

export interface Rendered {
  /** Complete only where the findings have no error. */
  text: string;
  findings: Findings;
}

/** What a text has from its file. */
export interface Origin {
  target: Target;
  /** Says why the file's encoding cannot hold a text, if it cannot. */
  objection?: ((text: string) => string | undefined) | undefined;
  knowsEncoding?: boolean;
  /** It is the text of an input. */
  inline?: boolean;
}

export interface Document extends Range {
  inComment: ((offset: number) => boolean) | undefined;
}

export const rangesOf = (text: string, format: Format | undefined): Iterable<Range> =>
  format?.documents?.(text) ?? [{ start: 0, end: text.length }];

/** A template's documents, each with the test for the comments whose references stay. */
export function* documentsOf(reading: Reading, target: Target): Generator<Document> {
  const { text, rules, scope } = reading;
  const { format, released } = target;
  for (const { start, end } of rangesOf(text, format)) {
    const part = text.slice(start, end);
    const masked = (): string => maskReferences(part, rules.syntax, scope);
    const test = released ? format?.comments?.(part, masked) : undefined;
    yield { start, end, inComment: test && ((offset): boolean => test(offset - start)) };
  }
}

function commentsOf(reading: Reading, target: Target): (offset: number) => boolean {
  const documents = documentsOf(reading, target);
  let current: Document | undefined;
  return (offset) => {
    while (!current || current.end <= offset) current = documents.next().value as Document;
    return current.inComment?.(offset) === true;
  };
}

function surroundingsOf(text: string, { target: { seems }, inline }: Origin): Surroundings {
  let scripts: Range[] | undefined;
  const codeAt = (offset: number): Format['code'] => {
    if (seems?.code) return seems.code;
    scripts ??= seems?.scripts?.(text) ?? [];
    return scripts.length > 0 && rangeAt(scripts, offset) ? 'script' : undefined;
  };
  return { codeAt, doublesDollars: seems?.doublesDollars, inline };
}

export function contextOf(text: string, origin: Origin, findings: Findings): Context {
  const { target, knowsEncoding = false } = origin;
  const writeEmbedded = (name: string, draft: Draft): Edit[] =>
    target.recognise(name, draft.text)?.write(draft) ?? [];
  const judge = new Judge(target, findings);
  return { judge, lineBreak: lineBreakOf(text), knowsEncoding, writeEmbedded };
}

/** A draft's result. */
export function finish(draft: Draft, format: Format | undefined): string {
  if (!format) return draft.text;
  const hasWork = draft.holes.length + draft.choices.length > 0;
  const result = hasWork ? draft.apply(format.write(draft)) : draft.text;
  if (draft.raws.length > 0) checkRawValues(format, draft, result);
  return result;
}

/** Runs work on a text whose lines end in CR alone as if they ended in LF, where its format must. */
export function withLineFeeds(
  text: string,
  { format }: Target,
  work: (text: string) => Rendered,
): Rendered {
  if (!format?.needsLineFeeds || !text.includes('\r') || text.includes('\n')) return work(text);
  const rendered = work(text.replaceAll('\r', '\n'));
  return { ...rendered, text: rendered.text.replaceAll('\n', '\r') };
}

/** Fills a template, and escapes its values for its format. */
export function renderText(template: string, scope: Scope, rules: Rules, origin: Origin): Rendered {
  return withLineFeeds(template, origin.target, (text) => fill(text, scope, rules, origin));
}

function fill(template: string, scope: Scope, rules: Rules, origin: Origin): Rendered {
  const { target, objection } = origin;
  const { format } = target;
  const findings = new Findings();
  const reading = new Reading(template, scope, rules, findings, surroundingsOf(template, origin));
  const evaluator = new Evaluator(reading);
  const context = contextOf(template, origin, findings);
  let text = '';
  try {
    for (const document of documentsOf(reading, target)) {
      const room = LIMITS.resultBytes - text.length;
      const builder = new DraftBuilder({ format, objection, context }, findings, room);
      evaluator.fill(document, builder, document.inComment);
      const result = finish(builder.finish(), format);
      if (result.length > room) throw new LimitExceeded('resultBytes');
      text += result;
    }
    evaluator.finish();
    findPlaceholders(reading, () => commentsOf(reading, target));
  } catch (error) {
    const { message } = asLimit(error);
    if (format && context.judge.isGuess) return unescaped(template, scope, rules, origin, message);
    findings.stop(evaluator.at, message);
  }
  return { text, findings };
}

/** A guess at the format must not fail a run, not even at a limit. */
function unescaped(
  text: string,
  scope: Scope,
  rules: Rules,
  origin: Origin,
  why: string,
): Rendered {
  const target = { ...origin.target, format: undefined };
  const rendered = fill(text, scope, rules, { ...origin, target });
  if (!rendered.findings.problems.has('limit')) {
    const message = (): string => `No value in this file was escaped. ${why}`;
    rendered.findings.add({ level: 'warning', kind: 'escape', name: '', at: 0, message });
  }
  return rendered;
}

/** Words that nest inside values that recurse can reach the end of the stack below both limits. */
export function asLimit(error: unknown): LimitExceeded {
  if (error instanceof LimitExceeded) return error;
  if (!(error instanceof RangeError)) throw error;
  return new LimitExceeded(error.message.includes('call stack') ? 'depth' : 'resultBytes');
}
