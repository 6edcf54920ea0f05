import { type Node, NotValid, type Slot } from '../escaping/keys.js';
import type { Value } from '../template/sink.js';
import { CannotSet, type PathFinder } from './find.js';
import type { SetLine } from './lines.js';

/** A line of `set`, with its text evaluated. */
export interface Change {
  line: SetLine;
  finder: PathFinder;
  pieces: Value[];
  isFound: boolean;
}

export interface Write {
  change: Change;
  node: Node;
  slot: Slot;
}

/** One document, which grows by the paths that `+` adds. */
export class KeyedDocument {
  root: Node | undefined;

  constructor(
    public text: string,
    private readonly parse: (text: string) => Node | undefined,
    private readonly report: (line: SetLine, error: CannotSet) => void,
  ) {
    this.root = parse(text);
  }

  /** Where each value goes, in the order of the text. Of two lines for one value, the later wins. */
  writes(changes: readonly Change[]): Write[] {
    const added = new Set(
      changes.filter((change) => change.line.adds && this.attempt(change, () => this.add(change))),
    );
    const byNode = new Map<Node, Write>();
    for (const change of changes) {
      this.attempt(change, () => {
        for (const node of this.root ? change.finder.find(this.root) : []) {
          byNode.set(node, { change, node, slot: slotFor(node, change, added.has(change)) });
          change.isFound = true;
        }
      });
    }
    let last: Write | undefined;
    return [...byNode.values()]
      .sort((first, second) => first.slot.start - second.slot.start)
      .filter((write) => {
        if (!last || write.slot.start >= last.slot.end) return (last = write);
        return this.refuse(
          write.change,
          new CannotSet('replaced', write.node.at, last.change.line.number),
        );
      });
  }

  refuse(change: Change, error: CannotSet): void {
    change.isFound = true;
    this.report(change.line, error);
  }

  private add({ finder }: Change): boolean {
    const edits = this.root ? finder.additions(this.root) : [];
    if (edits.length === 0) return false;
    // Of two additions at one place, the one that was found later comes first.
    const inOrder = [...edits].reverse().sort((first, second) => first.start - second.start);
    let text = '';
    let copied = 0;
    for (const edit of inOrder) {
      text += this.text.slice(copied, edit.start) + edit.text;
      copied = edit.end;
    }
    text += this.text.slice(copied);
    try {
      [this.root, this.text] = [this.parse(text), text];
    } catch (error) {
      if (!(error instanceof NotValid)) throw error;
      throw new CannotSet('invalid', edits[0]?.start ?? 0);
    }
    return true;
  }

  private attempt<Result>(change: Change, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CannotSet)) throw error;
      this.refuse(change, error);
      return undefined;
    }
  }
}

function slotFor(node: Node, { pieces }: Change, isNew: boolean): Slot {
  const slot = node.slot({
    text: pieces.map(({ text }) => text).join(''),
    isString: pieces.some(({ mode }) => mode === 'string'),
    isRaw: pieces.some(({ mode }) => mode === 'raw'),
    isNew,
  });
  if (typeof slot === 'string') throw new CannotSet(slot, node.at);
  return slot;
}
