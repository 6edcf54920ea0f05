import type { Range } from '../base/positions.js';
import type { KeyNode } from '../escaping/keys.js';
import { Findings } from '../template/findings.js';
import type { RenderSetup } from '../template/render-state.js';
import { type Sink, type Value, literalValue } from '../template/sink.js';
import { LineEvaluator } from './evaluate.js';
import { CannotSet, PathFinder, rootMatch } from './find.js';
import { type PathStep, type SetLine, type SetLines, lineArgs } from './lines.js';
import { filledPath } from './path.js';

/** A value, or a stretch of the line's own text. */
export interface Piece extends Value {
  /** It only stands in for a variable that is missing. */
  standIn?: { reference: string | undefined };
}

/** A text to write, from a line of `set` or of `images`. */
export interface Assignment {
  line: SetLine;
  pieces: Piece[];
  text: string;
  /** The line's own text, with `x` for each value. */
  ownText: string;
  /** Why the text still has a reference. With `empty`, the line changes nothing. */
  kept?: 'missing' | 'empty' | undefined;
  /** The variable whose reference `on-missing: keep` has kept. */
  missingName?: string | undefined;
  isFound: boolean;
}

/** A line of `set`, with its references filled. */
export interface PathAssignment extends Assignment {
  /** Undefined where a reference in the path has no value that can be used. */
  finder: PathFinder | undefined;
  /** For documents in which `${A}` or `"a"` is just the text of a key. `sign` ends at that key. */
  literal: { finder: PathFinder; sign: PathFinder } | undefined;
  /** What the references in the path drew. */
  pathFindings: Findings;
  /** Which readings of the path were used. */
  readings: { filled: boolean; literal: boolean };
}

/** A line, as it applies to one document. */
export interface Change {
  assignment: Assignment;
  finder: PathFinder;
  /** The variables that it uses. */
  names: string[];
}

export const namesOf = (pieces: readonly Piece[]): string[] =>
  pieces.flatMap(({ reference, name }) => (reference ? name : []));

export const hasError = ({ diagnostics }: Findings): boolean =>
  diagnostics.size > 0 &&
  [...diagnostics.values()].some(({ diagnostic }) => diagnostic.level === 'error');

function literalReading(steps: PathStep[] | undefined): PathAssignment['literal'] {
  if (!steps) return undefined;
  const last = steps.findLastIndex(({ spelling }) => /\$\{|"|==/.test(spelling));
  return { finder: new PathFinder(steps), sign: new PathFinder(steps.slice(0, last + 1)) };
}

type Text = Pick<Assignment, 'pieces' | 'text' | 'ownText' | 'kept' | 'missingName'>;

/** `subject` is what a message calls the line's own text. */
export function filledText(
  evaluator: LineEvaluator,
  range: Range,
  subject: string,
  setup: RenderSetup,
): Text {
  const pieces: Piece[] = [];
  let kept: Text['kept'];
  let missingName: string | undefined;
  const sink: Sink = {
    text: (part) => void (part && pieces.push(literalValue(part, subject, 0))),
    // All of the text is escaped, also what has been through `json`.
    value: (value) =>
      pieces.push(value.escapedFor === 'json' ? { ...value, escapedFor: undefined } : value),
    kept(reason) {
      if (kept !== 'empty') kept = reason;
      if (reason === 'missing' && setup.rules.onMissing === 'keep')
        missingName ??= /^\$\{#?([\w.-]+)/.exec(pieces.at(-1)?.text ?? '')?.[1];
    },
    stoodIn: (_, name, reference) =>
      Object.assign(pieces.at(-1) ?? {}, { name, standIn: { reference } }),
  };
  evaluator.fill(range, sink);
  if (pieces.length === 0) pieces.push(literalValue('', subject, 0));
  const text = pieces.map((piece) => piece.text).join('');
  const ownText = pieces.map((piece) => (piece.reference ? 'x' : piece.text)).join('');
  return { pieces, text, ownText, kept, missingName };
}

/** Fills the references of every line. `findings` gets what the texts draw. */
export function assignmentsOf(
  set: SetLines,
  setup: RenderSetup,
  findings: Findings,
): PathAssignment[] {
  const texts = set.lines.map((line) => line.text);
  const evaluator = new LineEvaluator({ name: 'set', text: set.text }, texts, setup, findings);
  const assignments = set.lines.map((line): PathAssignment => {
    const subject = lineArgs(line).path ?? `The path of line ${line.number}`;
    const pathFindings = new Findings();
    const steps = filledPath(set.text, line, setup, pathFindings);
    return {
      line,
      finder: steps && !hasError(pathFindings) ? new PathFinder(steps) : undefined,
      literal: literalReading(line.literalSteps),
      pathFindings,
      ...filledText(evaluator, line.text, subject, setup),
      isFound: false,
      readings: { filled: false, literal: false },
    };
  });
  evaluator.finish();
  return assignments;
}

export function leadsSomewhere(finder: PathFinder, root: KeyNode): boolean {
  try {
    return finder.ends(rootMatch(root)).length > 0;
  } catch (error) {
    if (error instanceof CannotSet) return true;
    throw error;
  }
}

/** A document that has the path just as it is spelt, such as `[name=${APP}]` in a template, gets that reading. */
export function changeIn(root: KeyNode, assignment: PathAssignment): Change | undefined {
  const { literal, finder, pieces, pathFindings, readings, line } = assignment;
  const names = namesOf(pieces);
  if (literal && (leadsSomewhere(literal.sign, root) || leadsSomewhere(literal.finder, root))) {
    readings.literal = true;
    return { assignment, finder: literal.finder, names };
  }
  if (!finder) return undefined;
  if (literal) readings.filled ||= line.adds || leadsSomewhere(finder, root);
  return { assignment, finder, names: [...names, ...pathFindings.names()] };
}
