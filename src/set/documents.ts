import type { FormatChoice } from '../escaping/format.js';
import type { KeyNode } from '../escaping/keys.js';
import type { Findings } from '../template/findings.js';
import { gapsIn } from './additions.js';
import { type Assignment, type Change, leadsSomewhere } from './assignment.js';
import { hasField } from './field.js';
import { CannotSet, type Match, textsAt } from './find.js';
import { type PathStep, lineArgs } from './lines.js';

// Chooses the documents that `+` adds to. `+spec.replicas=3` is for a Deployment, not for its Service.

/** How a path suits a document. */
interface Fit {
  /** Undefined where the document's kind is not known. */
  canHave: boolean | undefined;
  hasParent: boolean;
}

export interface DocumentChanges {
  root: KeyNode;
  changes: Change[];
}

const keyOf = ({ kind, key }: PathStep): string =>
  kind === 'quoted' || (kind === 'key' && !/^\d+$/.test(key)) ? key : '-';

/** Undefined where the line's selectors leave the document out. */
function fitOf(root: KeyNode, { finder }: Change, target: FormatChoice): Fit | undefined {
  let gaps: Match[] = [];
  try {
    gaps = gapsIn(finder, root);
  } catch (error) {
    // The edit reports it.
    if (!(error instanceof CannotSet)) throw error;
  }
  const { steps } = finder;
  const [gap] = gaps;
  if (!gap) return leadsSomewhere(finder, root) ? { canHave: true, hasParent: true } : undefined;
  const hasParent = gap.taken === steps.length - 1;
  // Every resource has `metadata`.
  if (steps[0]?.key === 'metadata' && textsAt(root, 'kind').length > 0)
    return { canHave: true, hasParent };
  return { canHave: hasField(target, gap, steps.slice(gap.taken).map(keyOf)), hasParent };
}

/** What the files of a run have shown of the lines with `+`. */
export class AdditionRecord {
  /** The lines whose path some document can surely have. */
  readonly suited = new Set<Assignment>();
  /** The lines that were added to a kind that has no such field, with the first such file. */
  readonly misplaced = new Map<Assignment, string | undefined>();

  /** `[kind=…]` is surely missing only if the line also suits some other document. */
  report(findings: Findings): void {
    for (const [assignment, file] of this.misplaced) {
      const { line } = assignment;
      const args = { ...lineArgs(line), reason: 'no-field', file } as const;
      if (this.suited.has(assignment))
        findings.report('wrong-document', line.at, args, { key: String(line.number) });
    }
  }
}

/** Decides for the documents of one file. */
export class DocumentChooser {
  /** The lines whose path some document of the file may have. */
  private possible: Set<Assignment> | undefined;
  private readonly withParent = new Set<Assignment>();
  /** Where the first document of an unknown kind starts that lacks the parent. */
  private readonly withoutParent = new Map<Assignment, number>();

  /** `readAll` parses the file again, so it is called only if a document cannot have a path. */
  constructor(
    private readonly origin: { target: FormatChoice; file?: string | undefined },
    private readonly record: AdditionRecord,
    private readonly readAll: () => Iterable<DocumentChanges>,
  ) {}

  /** The changes that a document gets. `start` is where it starts in the file. */
  choose({ root, changes }: DocumentChanges, start: number): Change[] {
    return changes.filter((change) => {
      const { assignment } = change;
      const adds = assignment.line.adds && assignment.kept !== 'empty';
      const fit = adds ? fitOf(root, change, this.origin.target) : undefined;
      if (!fit) return true;
      const { suited, misplaced } = this.record;
      if (fit.canHave === false) {
        if ((this.possible ??= this.findPossible()).has(assignment)) return false;
        if (!misplaced.has(assignment)) misplaced.set(assignment, this.origin.file);
      }
      if (fit.canHave) suited.add(assignment);
      if (fit.hasParent) this.withParent.add(assignment);
      else if (fit.canHave === undefined && !this.withoutParent.has(assignment))
        this.withoutParent.set(assignment, start + root.at);
      return true;
    });
  }

  /** After the last document. */
  report(findings: Findings): void {
    for (const [assignment, at] of this.withoutParent) {
      const args = { ...lineArgs(assignment.line), reason: 'no-parent' } as const;
      if (this.withParent.has(assignment))
        findings.report('wrong-document', at, args, { key: String(assignment.line.number) });
    }
  }

  private findPossible(): Set<Assignment> {
    const possible = new Set<Assignment>();
    for (const { root, changes } of this.readAll()) {
      for (const change of changes.filter(({ assignment }) => assignment.line.adds)) {
        const fit = fitOf(root, change, this.origin.target);
        if (fit && fit.canHave !== false) possible.add(change.assignment);
      }
    }
    return possible;
  }
}
