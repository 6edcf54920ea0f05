import type { KeyNode } from '../escaping/keys.js';
import { fitsField } from '../formats/manifests/field-values.js';
import { Findings } from '../template/findings.js';
import type { AdditionRules } from './additions.js';
import { type Change, hasError } from './assignment.js';
import { checkResult } from './check.js';
import { isSameData } from './compare.js';
import { GrowingDocument } from './document.js';
import { fieldTypeOf } from './field.js';
import { CannotSet, type Match, addressOf } from './find.js';
import { lineArgs } from './lines.js';
import { type Write, planWrite } from './plan.js';
import { type DocumentContext, writeValues } from './write.js';

const appendKey = ({ assignment }: Change, list: Match): string =>
  `${assignment.line.number} ${addressOf(list)}`;

/** One try at applying every line to a document: add, write, and check. */
export class DocumentEdit {
  /** Their places are those of `document`, with its additions. */
  readonly findings = new Findings();
  writes: Write[] = [];
  text: string;
  /** The document has a path, even if nothing is written to it. */
  hasPath = false;
  /** What each node has become. It is empty where the edit has failed. */
  successors: ReadonlyMap<KeyNode, KeyNode> = new Map();

  /** `present` are the items that `[]` need not append, as their list has them. */
  constructor(
    readonly document: GrowingDocument,
    changes: readonly Change[],
    private readonly context: DocumentContext,
    private readonly present: ReadonlySet<string> = new Set(),
  ) {
    document.add(
      changes.filter(({ assignment: { line, kept } }) => line.adds && kept !== 'empty'),
      (change) => this.additionRules(change),
      (change, error) => this.refuse(change, error),
    );
    this.writes = this.withoutOverlaps(this.plan(changes));
    this.text = document.text;
    const [first, ...others] = this.writes;
    if (!first) return;
    const written = writeValues(document.text, this.writes, context, this.findings);
    this.text = written.text;
    if (hasError(this.findings)) return;
    const { successors, fault } = checkResult(document, [first, ...others], written);
    if (fault) this.refuse(fault.write.change, fault.error);
    else this.successors = successors;
  }

  /** The appended items that equal an earlier one. Only the result shows that, as it has the escapes. */
  repeatedItems(): Set<string> {
    const repeated = new Set<string>();
    for (const { change, match } of this.writes) {
      const item = change.finder.appends ? this.successors.get(match.node) : undefined;
      if (!item || !match.parent) continue;
      const items = this.successors.get(match.parent.node)?.entries ?? [];
      if (items.find(([, other]) => isSameData(item, other))?.[1] !== item)
        repeated.add(appendKey(change, match.parent));
    }
    return repeated;
  }

  private additionRules(change: Change): AdditionRules {
    return {
      text: change.assignment.text,
      hasItem: (list) => this.present.has(appendKey(change, list)),
      isNumber: (match, keys, text) => {
        const field = fieldTypeOf(this.context.target, match, keys);
        return field !== undefined && field !== 'maybe-integer' && fitsField(field, text);
      },
    };
  }

  /** Of two lines for one node, the later wins. */
  private plan(changes: readonly Change[]): Write[] {
    const byNode = new Map<KeyNode, Write>();
    for (const change of changes) {
      const { assignment } = change;
      try {
        const targets = this.document.targetsOf(change);
        assignment.isFound ||= targets.length > 0;
        this.hasPath ||=
          targets.length > 0 || (assignment.kept === 'empty' && assignment.line.adds);
        if (assignment.kept === 'empty') continue;
        for (const target of targets)
          byNode.set(target.match.node, planWrite(this.document.text, target, this.context.target));
      } catch (error) {
        if (!(error instanceof CannotSet)) throw error;
        this.refuse(change, error);
      }
    }
    return [...byNode.values()].sort((first, second) => first.place.start - second.place.start);
  }

  private withoutOverlaps(writes: Write[]): Write[] {
    let last: Write | undefined;
    return writes.filter((write) => {
      if (!last || write.place.start >= last.place.end) return (last = write);
      const otherLine = last.change.assignment.line.number;
      return this.refuse(write.change, new CannotSet('replaced', write.match.node.at, otherLine));
    });
  }

  private refuse({ assignment }: Change, { reason, at, otherLine }: CannotSet): void {
    const { line, pieces } = assignment;
    assignment.isFound = this.hasPath = true;
    // The stand-in for a missing value need not suit its place.
    if (reason === 'plist-type' && pieces.some(({ standIn }) => standIn)) return;
    const args = { ...lineArgs(line), reason, otherLine };
    this.findings.report('cannot-set', at, args, { key: `${line.number} ${line.path}` });
  }
}

/** Applies every line to a document. `[]` always appends at first, and is left out if that repeats an item. */
export function editDocument(
  { text, root, parse }: Pick<GrowingDocument, 'text' | 'root' | 'parse'>,
  changes: readonly Change[],
  context: DocumentContext,
): DocumentEdit {
  const first = new DocumentEdit(new GrowingDocument(text, root, parse), changes, context);
  const repeated = first.repeatedItems();
  if (repeated.size === 0) return first;
  const edit = new DocumentEdit(new GrowingDocument(text, root, parse), changes, context, repeated);
  edit.hasPath = true;
  for (const form of first.findings.secretForms) edit.findings.secretForms.add(form);
  return edit;
}
