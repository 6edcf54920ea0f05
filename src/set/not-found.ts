import type { ArgsOf } from '../diagnostics/diagnostic.js';
import type { KeyNode } from '../escaping/keys.js';
import { additionsTo } from './additions.js';
import type { Assignment, Change, PathAssignment } from './assignment.js';
import { closestPath } from './closest.js';
import { CannotSet } from './find.js';
import { lineArgs, withEvery } from './lines.js';

/** The most documents that are kept, to name the closest path. */
const MOST_SAMPLES = 200;

/** Learns from each document what to advise for a path that none of them has. */
export class Advice {
  private readonly samples: KeyNode[] = [];
  /** Whether `+` would work. One document that refuses it is enough to fail the step. */
  private readonly canAdd = new Map<Assignment, boolean>();

  see(root: KeyNode, changes: readonly Change[]): void {
    if (this.samples.length < MOST_SAMPLES) this.samples.push(root);
    for (const { assignment, finder } of changes) {
      const { isFound, line, text } = assignment;
      if (isFound || line.adds || this.canAdd.get(assignment) === false) continue;
      try {
        const rules = { text, hasItem: () => false, isNumber: () => false };
        if (additionsTo(finder, root, rules).length > 0) this.canAdd.set(assignment, true);
      } catch (error) {
        if (!(error instanceof CannotSet)) throw error;
        this.canAdd.set(assignment, false);
      }
    }
  }

  for(assignment: PathAssignment): ArgsOf<'path-not-found'> {
    const { line, finder } = assignment;
    const steps = finder?.steps ?? line.steps;
    const every = steps.some(({ spelling }) => spelling === '*') ? withEvery(steps) : undefined;
    const isOdd = steps.some((step) => step.isOdd);
    return {
      ...lineArgs(line),
      every,
      closest: every || finder?.appends ? undefined : closestPath(steps, this.samples),
      canAdd: !isOdd && this.canAdd.get(assignment) === true,
    };
  }
}
