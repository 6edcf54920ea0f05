import { LIMITS, type Limit, LimitExceeded } from '../base/limits.js';
import { Locator, type Range, lineBreakOf, rangeAt } from '../base/positions.js';
import { type ArgsOf, type Diagnostic, diagnostic } from '../diagnostics/diagnostic.js';
import { Evaluator } from '../template/evaluator.js';
import type { FileHints } from '../template/file-hints.js';
import { Findings } from '../template/findings.js';
import { type RenderSetup, RenderState } from '../template/render-state.js';
import { maskReferences } from '../template/scanner.js';
import { DraftBuilder } from './draft-builder.js';
import type { Draft, DraftSettings } from './draft.js';
import { Escaper } from './escaper.js';
import type { Format, FormatChoice } from './format.js';
import { writeDraft } from './inner-strings/index.js';
import { editsVia } from './layers.js';
import { writtenValues } from './written-values.js';
import { checkRawValues, withInvalidDefaultsAsValues } from './validity.js';

export interface Rendered {
  /** Complete only where the findings have no error. */
  text: string;
  findings: Findings;
}

/** What a text has from its file. */
export interface FileContext {
  target: FormatChoice;
  /** Its name in the report. */
  file?: string | undefined;
  /** Says why the file's encoding cannot hold a text, if it cannot. */
  cannotEncode?: ((text: string) => ArgsOf<'cannot-encode'> | undefined) | undefined;
  knowsEncoding?: boolean;
  /** Record in `findings.written` where each value is in the result. */
  tracksValues?: boolean | undefined;
  /** It is the text of an input. */
  inline?: boolean;
}

export interface Document extends Range {
  inComment: ((offset: number) => boolean) | undefined;
}

export const rangesOf = (text: string, format: Format | undefined): Iterable<Range> =>
  format?.documents?.(text) ?? [{ start: 0, end: text.length }];

/** A template's documents, each with the test for the comments whose references stay. */
export function* documentsOf(
  text: string,
  { rules, scope }: RenderSetup,
  { format, policy }: FormatChoice,
): Generator<Document> {
  for (const { start, end } of rangesOf(text, format)) {
    const part = text.slice(start, end);
    const masked = (): string => maskReferences(part, rules.syntax, scope);
    const test = policy.fillsComments ? undefined : format?.comments?.(part, masked);
    yield { start, end, inComment: test && ((offset): boolean => test(offset - start)) };
  }
}

function commentTest(documents: Generator<Document>): (offset: number) => boolean {
  let current: Document | undefined;
  return (offset) => {
    while (!current || current.end <= offset) current = documents.next().value as Document;
    return current.inComment?.(offset) === true;
  };
}

function hintsOf(
  text: string,
  setup: RenderSetup,
  { target, file, inline }: FileContext,
): FileHints {
  const { seems } = target;
  let scripts: Range[] | undefined;
  const codeAt = (offset: number): Format['code'] => {
    if (seems?.code) return seems.code;
    scripts ??= seems?.scripts?.(text) ?? [];
    return scripts.length > 0 && rangeAt(scripts, offset) ? 'script' : undefined;
  };
  const comments: FileHints['comments'] = () => commentTest(documentsOf(text, setup, target));
  const { scope, rules } = setup;
  const marks = rules.syntax.doubleDollar
    ? undefined
    : target.format?.ownDollars?.(text, (name) => scope.isKnown(name));
  const ownDollarsAt = marks && ((offset: number): Range | undefined => rangeAt(marks, offset));
  return { file, codeAt, comments, ownDollarsAt, doublesDollars: seems?.doublesDollars, inline };
}

export function draftSettings(
  text: string,
  origin: FileContext,
  findings: Findings,
): DraftSettings {
  const { target, knowsEncoding = false } = origin;
  let locator: Locator | undefined;
  return {
    escaper: new Escaper(target, findings),
    lineBreak: lineBreakOf(text),
    knowsEncoding,
    stems: target.stems,
    recognise: target.recognise,
    lineAt: (at) => (locator ??= new Locator(text)).locate(at).line,
    written: origin.tracksValues ? findings.written : undefined,
  };
}

/** A draft's result. `offset` is where that starts in the result of the whole file. */
export function finish(draft: Draft, format: Format | undefined, offset: number): string {
  const hasWork = format && draft.holes.length + draft.defaults.length > 0;
  const edits = hasWork
    ? editsVia(draft, withInvalidDefaultsAsValues(format, draft), (next) =>
        writeDraft(format, next),
      )
    : [];
  const result = hasWork ? draft.apply(edits) : draft.text;
  if (format && draft.raws.length > 0) checkRawValues(format, draft, result);
  const { written } = draft.settings;
  if (written) for (const value of writtenValues(draft, edits, offset)) written.push(value);
  return result;
}

/** Runs work on a text whose lines end in CR alone as if they ended in LF, where its format must. */
export function withLineFeeds(
  text: string,
  { format }: FormatChoice,
  work: (text: string) => Rendered,
): Rendered {
  if (!format?.needsLineFeeds || !text.includes('\r') || text.includes('\n')) return work(text);
  const rendered = work(text.replaceAll('\r', '\n'));
  return { ...rendered, text: rendered.text.replaceAll('\n', '\r') };
}

/** Fills a template, and escapes its values for its format. */
export function renderText(template: string, setup: RenderSetup, origin: FileContext): Rendered {
  return withLineFeeds(template, origin.target, (text) => fill(text, setup, origin));
}

function fill(template: string, setup: RenderSetup, origin: FileContext): Rendered {
  const { target, cannotEncode } = origin;
  const { format } = target;
  const findings = new Findings();
  const evaluator = new Evaluator(
    new RenderState(template, setup, findings, hintsOf(template, setup, origin)),
  );
  const settings = draftSettings(template, origin, findings);
  let text = '';
  try {
    for (const document of documentsOf(template, setup, target)) {
      const room = LIMITS.resultBytes - text.length;
      const builder = new DraftBuilder({ format, cannotEncode, settings }, findings, room);
      evaluator.fill(document, builder, document.inComment);
      const result = finish(builder.finish(), format, text.length);
      if (result.length > room) throw new LimitExceeded('resultBytes');
      text += result;
    }
    evaluator.finish();
  } catch (error) {
    const limit = limitOf(error);
    if (format && settings.escaper.keepsAmbiguousValues)
      return unescaped(template, setup, origin, limit);
    findings.stop(evaluator.at, diagnostic('limit', { limit }));
  }
  return { text, findings };
}

/** An inferred format must not fail a run, not even at a limit. */
function unescaped(text: string, setup: RenderSetup, origin: FileContext, limit: Limit): Rendered {
  const { target } = origin;
  const rendered = fill(text, setup, { ...origin, target: { ...target, format: undefined } });
  const level = target.seems ? 'warning' : 'notice';
  if (!rendered.findings.isStopped)
    rendered.findings.report('file-not-escaped', 0, { limit }, { level });
  return rendered;
}

/** Words that nest inside values that recurse can reach the end of the stack below both limits. */
function limitOf(error: unknown): Limit {
  if (error instanceof LimitExceeded) return error.limit;
  if (!(error instanceof RangeError)) throw error;
  return error.message.includes('call stack') ? 'depth' : 'resultBytes';
}

/** The diagnostic of a caught limit. Any other error is thrown on. */
export const limitDiagnostic = (error: unknown): Diagnostic =>
  diagnostic('limit', { limit: limitOf(error) });
