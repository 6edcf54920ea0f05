import type { Edit } from '../escaping/hole.js';
import type { KeyNode } from '../escaping/keys.js';
import type { AdditionRules, NewEntry } from './additions.js';
import type { Change } from './assignment.js';
import { Comparison } from './compare.js';
import { CannotSet, type Match, PathFinder, trailOf } from './find.js';
import { tryReading } from './readers.js';
import { type LineAdditions, nextRound } from './round.js';

/** A node that takes a line's value. */
export interface Target {
  change: Change;
  match: Match;
  /** It was added for `+`, so there is no old value. */
  isNew: boolean;
}

const depthOf = ({ gap }: NewEntry): number => trailOf(gap).length;

/** Each new node, with the line on whose path it is. */
type AddedFor = Map<KeyNode, Change | undefined>;

/** One document, which grows by the paths that `+` adds. */
export class GrowingDocument {
  private addedFor: AddedFor = new Map();
  /** The edits of each round, in the order of the text. */
  private readonly history: Edit[][] = [];

  constructor(
    public text: string,
    public root: KeyNode,
    readonly parse: (text: string) => KeyNode | undefined,
  ) {}

  /** Adds what the document lacks of some paths, with a placeholder for each value. */
  add(
    changes: readonly Change[],
    rulesFor: (change: Change) => AdditionRules,
    refuse: (change: Change, error: CannotSet) => void,
  ): void {
    for (let waiting = changes, first; (first = waiting[0]);) {
      let done = new Set([first]);
      try {
        done = new Set(this.addRound(nextRound(this.root, waiting, rulesFor)));
      } catch (error) {
        if (!(error instanceof CannotSet)) throw error;
        refuse(first, error);
      }
      waiting = waiting.filter((change) => !done.has(change));
    }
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
    return tryReading(() => this.parse(text));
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

  /** Gives the lines that it has added. If they fail together, that is only the first. */
  private addRound(round: readonly LineAdditions[]): Change[] {
    try {
      this.grow(round);
      return round.map(({ change }) => change);
    } catch (error) {
      if (!(error instanceof CannotSet) || round.length === 1) throw error;
      return this.addRound(round.slice(0, 1));
    }
  }

  /** Makes the edits, and checks that each path is then there and that nothing else has changed. */
  private grow(round: readonly LineAdditions[]): void {
    // Of two additions at one place, the one for the inner node comes first.
    const edits = round
      .flatMap(({ entries }) => entries)
      .sort((one, other) => one.edit.start - other.edit.start || depthOf(other) - depthOf(one))
      .map(({ edit }) => edit);
    if (!edits[0]) return;
    let [text, copied] = ['', 0];
    for (const edit of edits) {
      if (edit.start < copied) throw new CannotSet('changes-other', edit.start);
      text += this.text.slice(copied, edit.start) + edit.text;
      copied = edit.end;
    }
    text += this.text.slice(copied);

    const root = this.tryParse(text);
    if (!root) throw new CannotSet('invalid', edits[0].start);
    const addedFor: AddedFor = new Map();
    const onAdded = (node: KeyNode): void => {
      addedFor.set(node, undefined);
      for (const [, child] of node.entries ?? []) onAdded(child);
    };
    const comparison = new Comparison({ onAdded });
    const changed = comparison.firstChange(this.root, root);
    if (changed) throw new CannotSet('changes-other', changed.at);
    for (const { change, entries } of round.toReversed()) {
      if (entries[0] && this.claim(root, change, addedFor) < entries.length)
        throw new CannotSet('not-read-back', entries[0].edit.start);
    }
    for (const [node, earlier] of this.addedFor) {
      const successor = comparison.successors.get(node);
      if (successor) addedFor.set(successor, earlier);
    }
    [this.text, this.root, this.addedFor] = [text, root, addedFor];
    this.history.unshift(edits);
  }

  /** Gives a line the new nodes on its path that no later line has, and counts its ends among them. */
  private claim(root: KeyNode, change: Change, addedFor: AddedFor): number {
    const isFree = (node: KeyNode): boolean => addedFor.has(node) && !addedFor.get(node);
    const lists = new Set<KeyNode | undefined>();
    let count = 0;
    for (const end of this.endsIn(root, change.finder).reverse()) {
      // `[]` takes the last free item of each list.
      if (!isFree(end.node) || (change.finder.appends && lists.has(end.parent?.node))) continue;
      lists.add(end.parent?.node);
      for (const { node } of trailOf(end)) if (isFree(node)) addedFor.set(node, change);
      count++;
    }
    return count;
  }

  /** For `[]`, the ends of a path are all the items of its lists. */
  private endsIn(root: KeyNode, finder: PathFinder): Match[] {
    if (!finder.appends) return finder.find(root);
    const toLists = new PathFinder(finder.steps.slice(0, -1));
    return toLists.find(root).flatMap((list) => toLists.items(list, list.taken + 1));
  }
}
