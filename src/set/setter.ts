import { LIMITS } from '../base/limits.js';
import { rangeAt } from '../base/positions.js';
import { InputError, diagnostic, inputError } from '../diagnostics/diagnostic.js';
import { DraftBuilder } from '../escaping/draft-builder.js';
import type { FormatChoice } from '../escaping/format.js';
import { type Node, NotValid } from '../escaping/keys.js';
import { POLICIES } from '../escaping/policy.js';
import {
  type FileContext,
  type Rendered,
  draftSettings,
  finish,
  limitDiagnostic,
  rangesOf,
  withLineFeeds,
} from '../escaping/render.js';
import { Evaluator } from '../template/evaluator.js';
import { NO_HINTS } from '../template/file-hints.js';
import { Findings } from '../template/findings.js';
import { type RenderSetup, RenderState } from '../template/render-state.js';
import { type Sink, type Value, literalValue } from '../template/sink.js';
import { parseSyntax } from '../template/syntax.js';
import { closestPath } from './closest.js';
import { CannotSet, PathFinder } from './find.js';
import { type SetLines, lineArgs } from './lines.js';
import { readerOf } from './readers.js';
import { type Change, KeyedDocument } from './tree.js';

/** The most documents that are kept, to name the closest path where one is not found. */
const MOST_SAMPLES = 200;

const BRACES = parseSyntax(['braces']);

/** `set` is a template whose holes are found by path: once an old value is a hole, the engine writes it. */
export class Setter {
  /** What the lines' own templates hold. */
  readonly findings = new Findings();
  private readonly changes: Change[];
  private readonly samples: Node[] = [];

  constructor(
    readonly set: SetLines,
    setup: RenderSetup,
  ) {
    const texts = set.lines.map(({ text }) => text);
    const comments = () => (offset: number) => !rangeAt(texts, offset);
    const hints = { ...NO_HINTS, file: 'set', comments, inline: true, hasFixedSyntax: true };
    const rules = { ...setup.rules, syntax: BRACES };
    const evaluator = new Evaluator(
      new RenderState(set.text, { ...setup, rules }, this.findings, hints),
    );
    this.changes = set.lines.map((line) => {
      const pieces: Value[] = [];
      const own = (text: string): Value =>
        literalValue(text, lineArgs(line).path ?? `The path of line ${line.number}`, 0);
      const sink: Sink = {
        text: (text) => void (text && pieces.push(own(text))),
        // All of the text is escaped, also what has been through `json`.
        value: (value) =>
          pieces.push(value.escapedFor === 'json' ? { ...value, escapedFor: undefined } : value),
      };
      try {
        evaluator.fill(line.text, sink);
      } catch (error) {
        this.findings.stop(evaluator.at, limitDiagnostic(error));
      }
      return {
        line,
        finder: new PathFinder(line),
        pieces: pieces.length > 0 ? pieces : [own('')],
        isFound: false,
      };
    });
    evaluator.finish();
    // What counts is each value that is set.
    this.findings.replacements = 0;
  }

  /** Whether files of this format have keys. */
  canRead({ format }: FormatChoice): boolean {
    return readerOf(format) !== undefined;
  }

  /** Sets the paths that one file has. `names` are the variables that went into it. */
  apply(source: string, origin: FileContext, maySkip = false): Rendered & { names: string[] } {
    if (maySkip && !this.canRead(origin.target))
      return { text: source, findings: new Findings(), names: [] };
    const names = new Set<string>();
    const rendered = withLineFeeds(source, origin.target, (text) =>
      this.applyTo(text, origin, names),
    );
    return { ...rendered, names: [...names] };
  }

  /** After the last file: an error for each path that none had. */
  missingPaths(): Findings {
    const findings = new Findings();
    for (const { line } of this.changes.filter(({ isFound }) => !isFound)) {
      const closest = closestPath(line, this.samples);
      findings.report(
        'path-not-found',
        line.at,
        { ...lineArgs(line), closest, canAdd: !line.adds },
        { key: String(line.number) },
      );
    }
    return findings;
  }

  private applyTo(source: string, origin: FileContext, names: Set<string>): Rendered {
    const { target, cannotEncode } = origin;
    const { format } = target;
    const findings = new Findings();
    // A file that has the path is surely of its format, even if `auto` only infers that.
    const exact = { ...target, policy: POLICIES.data, origin: 'set' } as const;
    const settings = draftSettings(source, { ...origin, target: exact }, findings);
    let text = '';
    for (const { start, end } of rangesOf(source, format)) {
      try {
        const builder = new DraftBuilder(
          { format, cannotEncode, settings },
          findings,
          LIMITS.resultBytes - text.length,
        );
        const document = {
          text: source.slice(start, end),
          isWholeFile: end - start === source.length,
          start,
          resultStart: text.length,
        };
        text += this.applyToDocument(document, target, builder, findings, names);
      } catch (error) {
        if (error instanceof NotValid) {
          const name = (format?.family ?? format)?.name ?? '';
          findings.stop(start + error.offset, diagnostic('invalid-document', { format: name }));
        } else
          findings.stop(
            start,
            error instanceof InputError ? error.diagnostic : limitDiagnostic(error),
          );
        // Its paths may well be in this file.
        for (const change of this.changes) change.isFound = true;
        break;
      }
    }
    return { text, findings };
  }

  private applyToDocument(
    document: { text: string; isWholeFile: boolean; start: number; resultStart: number },
    { format }: FormatChoice,
    builder: DraftBuilder,
    findings: Findings,
    names: Set<string>,
  ): string {
    const read = readerOf(format);
    if (!format || !read) {
      throw inputError('no-keys', { format: format?.name === 'none' ? undefined : format?.name });
    }
    const parse = (text: string): Node | undefined => read(text, document.isWholeFile);
    const tree = new KeyedDocument(document.text, parse, (line, { reason, at, otherLine }) => {
      const args = { ...lineArgs(line), reason, otherLine };
      findings.report('cannot-set', document.start + at, args, { key: String(line.number) });
    });
    if (tree.root && this.samples.length < MOST_SAMPLES) this.samples.push(tree.root);
    const writes = tree.writes(this.changes);
    let copied = 0;
    for (const { change, node, slot } of writes) {
      builder.text(tree.text.slice(copied, slot.start) + (slot.before ?? ''));
      const at = document.start + Math.min(node.at, document.text.length);
      change.pieces.forEach((piece, index, { length }) => {
        const text =
          slot.chomp && index === length - 1 ? piece.text.replace(/\n$/, '') : piece.text;
        builder.value({
          ...piece,
          text,
          at,
          mode: slot.isString && piece.mode === 'plain' ? 'string' : piece.mode,
        });
        if (piece.reference) names.add(piece.name);
      });
      builder.text(slot.after ?? '');
      copied = slot.end;
    }
    builder.text(tree.text.slice(copied));
    findings.replacements += writes.length;
    const result = finish(builder.finish(), format, document.resultStart);
    const lost = writes.find(({ node }) => node.entries?.length);
    if (
      lost &&
      findings.diagnostics.size === 0 &&
      format.firstError?.(result) !== undefined &&
      format.firstError(tree.text) === undefined
    ) {
      tree.refuse(lost.change, new CannotSet('needed', lost.node.at));
    }
    return result;
  }
}
