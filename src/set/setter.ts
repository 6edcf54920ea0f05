import { LIMITS } from '../base/limits.js';
import { rangeAt } from '../base/positions.js';
import { InputError } from '../base/problem.js';
import { DraftBuilder } from '../escaping/draft-builder.js';
import type { Target } from '../escaping/format.js';
import { type Node, NotValid } from '../escaping/keys.js';
import {
  type Origin,
  type Rendered,
  asLimit,
  contextOf,
  finish,
  rangesOf,
  withLineFeeds,
} from '../escaping/render.js';
import { Evaluator } from '../template/evaluator.js';
import { Findings } from '../template/findings.js';
import { findPlaceholders } from '../template/placeholders.js';
import { Reading } from '../template/reading.js';
import type { Rules, Scope } from '../template/scope.js';
import { type Sink, type Value, authorsValue } from '../template/sink.js';
import { PLAIN_TEXT } from '../template/surroundings.js';
import { parseSyntax } from '../template/syntax.js';
import { closestPath } from './closest.js';
import { Obstacle, PathFinder } from './find.js';
import { type SetLines, shownPath } from './lines.js';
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
    scope: Scope,
    rules: Rules,
  ) {
    const surroundings = { ...PLAIN_TEXT, inline: true, hasFixedSyntax: true };
    const reading = new Reading(
      set.text,
      scope,
      { ...rules, syntax: BRACES },
      this.findings,
      surroundings,
    );
    const evaluator = new Evaluator(reading);
    this.changes = set.lines.map((line) => {
      const pieces: Value[] = [];
      const own = (text: string): Value => authorsValue(text, shownPath(line), 0);
      const sink: Sink = {
        text: (text) => void (text && pieces.push(own(text))),
        // All of the text is escaped, also what has been through `json`.
        value: (value) =>
          pieces.push(value.escapedFor === 'json' ? { ...value, escapedFor: undefined } : value),
      };
      try {
        evaluator.fill(line.text, sink);
      } catch (error) {
        this.findings.stop(evaluator.at, asLimit(error).message);
      }
      return {
        line,
        finder: new PathFinder(line),
        pieces: pieces.length > 0 ? pieces : [own('')],
        isFound: false,
      };
    });
    const texts = set.lines.map(({ text }) => text);
    findPlaceholders(reading, () => (offset) => !rangeAt(texts, offset));
    // What counts is each value that is set.
    this.findings.replacements = 0;
  }

  /** Sets the paths that one file has. `names` are the variables that went into it. */
  apply(source: string, origin: Origin): Rendered & { names: string[] } {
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
      const hint = closest === undefined ? '' : ` The closest is ${closest}.`;
      const add = line.adds ? '' : ' To add it, start its line with +.';
      const message = (): string => `${shownPath(line)} is in no file.${hint}${add}`;
      findings.add({ level: 'error', kind: `path ${line.number}`, name: '', at: line.at, message });
    }
    return findings;
  }

  private applyTo(source: string, origin: Origin, names: Set<string>): Rendered {
    const { target, objection } = origin;
    const { format } = target;
    const findings = new Findings();
    // No bytes of 1.0 are at stake here, so a guess at the format is as good as knowledge.
    const trust = target.trust === 'named' ? 'named' : 'known';
    const standing = { ...target, trust, released: true, bySet: true } as const;
    const context = contextOf(source, { ...origin, target: standing }, findings);
    let text = '';
    for (const { start, end } of rangesOf(source, format)) {
      try {
        const builder = new DraftBuilder(
          { format, objection, context },
          findings,
          LIMITS.resultBytes - text.length,
        );
        const document = {
          text: source.slice(start, end),
          isWholeFile: end - start === source.length,
          start,
        };
        text += this.applyToDocument(document, target, builder, findings, names);
      } catch (error) {
        if (error instanceof NotValid) findings.stop(start + error.offset, this.notValid(target));
        else
          findings.stop(
            start,
            error instanceof InputError ? error.message : asLimit(error).message,
          );
        // Its paths may well be in this file.
        for (const change of this.changes) change.isFound = true;
        break;
      }
    }
    return { text, findings };
  }

  private notValid({ format }: Target): string {
    return `This is not valid ${(format?.family ?? format)?.name}, so set cannot find its keys. Correct it, or exclude the file.`;
  }

  private applyToDocument(
    document: { text: string; isWholeFile: boolean; start: number },
    { format }: Target,
    builder: DraftBuilder,
    findings: Findings,
    names: Set<string>,
  ): string {
    if (!format?.keys) {
      const what =
        !format || format.name === 'none'
          ? "This file's format is not known"
          : `A ${format.name} file has no keys`;
      throw new InputError(
        `${what}, so set cannot change it. Name a format with keys in escape, or exclude the file.`,
      );
    }
    const parse = (text: string): Node | undefined => format.keys?.(text, document.isWholeFile);
    const tree = new KeyedDocument(document.text, parse, (line, { message, at }) => {
      const text = `${shownPath(line)} cannot be set, as ${message}.`;
      findings.add({
        level: 'error',
        kind: `path ${line.number}`,
        name: '',
        at: document.start + at,
        message: () => text,
      });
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
    const result = finish(builder.finish(), format);
    const lost = writes.find(({ node }) => node.entries?.length);
    if (
      lost &&
      findings.problems.size === 0 &&
      format.firstError?.(result) !== undefined &&
      format.firstError(tree.text) === undefined
    ) {
      tree.refuse(
        lost.change,
        new Obstacle('the rest of the file needs what it would replace', lost.node.at),
      );
    }
    return result;
  }
}
