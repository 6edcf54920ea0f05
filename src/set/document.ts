import type { Edit } from '../escaping/hole.js';
import { InvalidDocument, type KeyNode } from '../escaping/keys.js';
import { type AdditionRules, additionsTo } from './additions.js';
import type { Change } from './assignment.js';
import { Comparison } from './compare.js';
import { CannotSet, type Match, PathFinder } from './find.js';

/** A node that takes a line's value. */
export interface Target {
  change: Change;
  match: Match;
  /** It was added for `+`, so there is no old value. */
  isNew: boolean;
}

/** One document, which grows by the paths that `+` adds. */
export class GrowingDocument {
  /** The line that each new node was added for. */
  private addedFor = new Map<KeyNode, Change>();
  /** The edits of each line, in the order of the text. */
  private readonly history: Edit[][] = [];

  constructor(
    public text: string,
    public root: KeyNode,
    readonly parse: (text: string) => KeyNode | undefined,
  ) {}

  /** Adds what the document lacks of a path, with a placeholder for each value. */
  add(change: Change, rules: AdditionRules): void {
    // Of two additions at one place, the one that was found later comes first.
    const edits = additionsTo(change.finder, this.root, rules)
      .reverse()
      .sort((first, second) => first.start - second.start);
    if (!edits[0]) return;
    let [text, copied] = ['', 0];
    for (const edit of edits) {
      text += this.text.slice(copied, edit.start) + edit.text;
      copied = edit.end;
    }
    text += this.text.slice(copied);

    const root = this.tryParse(text);
    if (!root) throw new CannotSet('invalid', edits[0].start);
    const addedFor = new Map<KeyNode, Change>();
    const onAdded = (node: KeyNode): void => {
      addedFor.set(node, change);
      for (const [, child] of node.entries ?? []) onAdded(child);
    };
    const comparison = new Comparison({ onAdded });
    const changed = comparison.firstChange(this.root, root);
    if (changed) throw new CannotSet('changes-other', changed.at);
    const reached = this.endsIn(root, change.finder).filter(({ node }) => addedFor.has(node));
    if (reached.length < edits.length) throw new CannotSet('not-read-back', edits[0].start);
    for (const [node, earlier] of this.addedFor) {
      const successor = comparison.successors.get(node);
      if (successor) addedFor.set(successor, earlier);
    }
    [this.text, this.root, this.addedFor] = [text, root, addedFor];
    this.history.unshift(edits);
  }

  /** The nodes at the end of a path. For `[]`, those are the items that were added for it. */
  targetsOf(change: Change): Target[] {
    const { finder } = change;
    return this.endsIn(this.root, finder)
      .filter(({ node }) => !finder.appends || this.addedFor.get(node) === change)
      .map((match) => ({ change, match, isNew: this.isAdded(match.node) }));
  }

  isAdded(node: KeyNode): boolean {
    return this.addedFor.has(node);
  }

  /** Undefined where the text is not valid. */
  tryParse(text: string): KeyNode | undefined {
    try {
      return this.parse(text);
    } catch (error) {
      if (error instanceof InvalidDocument) return undefined;
      throw error;
    }
  }

  /** Where an offset was before anything was added. */
  originalOffset(offset: number): number {
    return this.history.reduce((at, edits) => {
      let growth = 0;
      for (const { start, end, text } of edits) {
        if (at <= start + growth) break;
        if (at < start + growth + text.length) return start;
        growth += text.length - (end - start);
      }
      return at - growth;
    }, offset);
  }

  /** For `[]`, the ends of a path are all the items of its lists. */
  private endsIn(root: KeyNode, finder: PathFinder): Match[] {
    if (!finder.appends) return finder.find(root);
    const toLists = new PathFinder(finder.steps.slice(0, -1));
    return toLists.find(root).flatMap((list) => toLists.items(list, list.taken + 1));
  }
}
