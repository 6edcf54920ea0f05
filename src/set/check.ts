import type { KeyNode } from '../escaping/keys.js';
import { Comparison } from './compare.js';
import type { GrowingDocument } from './document.js';
import { CannotSet } from './find.js';
import type { Write } from './plan.js';
import type { Written } from './write.js';

// Reads a result back: each path must have its value and its type, and nothing else may differ.

export interface Checked {
  /** What each node of the document has become. */
  successors: ReadonlyMap<KeyNode, KeyNode>;
  fault?: { write: Write; error: CannotSet } | undefined;
}

function hasType({ value, place, field }: Write, { type, tag }: KeyNode): boolean {
  // The format has no types, or a tag such as `!Ref` or `!!int` gives the type.
  if (type === undefined || (tag && type !== 'string')) return true;
  if (value.type === 'bare') return type !== 'string';
  return type === 'string' || !place.isString || field === 'maybe-integer';
}

function hasValue(write: Write, node: KeyNode | undefined, text: string): boolean {
  if (!node || !hasType(write, node)) return false;
  return node.holds ? node.holds(text) : node.text?.() === text;
}

/** The last write that starts at or before an offset, which is the likely cause of a change there. */
const writeBefore = (writes: readonly Write[], offset: number): Write | undefined =>
  writes.findLast(({ place }) => place.start <= offset);

/** `writes` are in the order of the text. */
export function checkResult(
  document: GrowingDocument,
  writes: readonly [Write, ...Write[]],
  written: Written,
): Checked {
  const nodes = new Set(writes.map(({ match }) => match.node));
  const raw = writes.find(({ value }) => value.isRaw);
  const comparison = new Comparison({
    // In ini, a value may have further lines that are entries too. They change together.
    replaced: new Set([...nodes].flatMap((node) => [node, node.partOf ?? node])),
    isRemoved: ({ partOf }) => partOf !== undefined && nodes.has(partOf),
    // A raw value is the author's own code, and may bring entries with it.
    onAdded: raw && (() => undefined),
  });
  const { successors } = comparison;
  const failed = (
    write: Write,
    reason: CannotSet['reason'],
    at = write.match.node.at,
  ): Checked => ({
    successors,
    fault: { write, error: new CannotSet(reason, at) },
  });

  const root = document.tryParse(written.text);
  if (!root) return failed(raw ?? writes[0], 'invalid');
  const changed = comparison.firstChange(document.root, root);
  if (changed?.kind === 'alias') {
    const cause = writeBefore(writes, changed.target?.at ?? 0);
    return failed(cause ?? writes[0], 'needed');
  }
  if (changed) return failed(writeBefore(writes, changed.at) ?? writes[0], 'changes-other');
  const wrong = writes.find(
    (write) =>
      !write.value.isRaw &&
      !write.place.isAlreadyRight &&
      !write.pieces.some(({ standIn }) => standIn) &&
      !hasValue(write, successors.get(write.match.node), written.expectedText(write)),
  );
  return wrong ? failed(wrong, 'not-read-back') : { successors };
}
