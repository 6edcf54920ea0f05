import type { Range } from '../../base/positions.js';

/** The key of a list's item. */
export const ITEM = '-';

/** The lists that hold a program and its arguments. */
const COMMAND_KEYS = new Set(['command', 'args', 'entrypoint', 'test']);

/** The keys that tell what their mapping is. */
const SIGN_KEYS = new Set(['name', 'containerDefinitions']);

/** The last key on the way to a scalar, and through `parent` those before it. */
export interface KeyPath {
  key: string;
  parent: KeyPath | undefined;
  column: number;
  /** What the mapping under this key gives as its own `kind` and `apiVersion`. */
  kind: string | undefined;
  apiVersion: string | undefined;
  /** The items of that mapping's `command`, `args` and the like. */
  commands: Record<string, Range[]> | undefined;
  /** Those of `SIGN_KEYS` that the mapping has. */
  signs: string[] | undefined;
}

const pathTo = (key: string, parent: KeyPath | undefined, column: number): KeyPath => ({
  key,
  parent,
  column,
  kind: undefined,
  apiVersion: undefined,
  commands: undefined,
  signs: undefined,
});

/** The keys from `root` to a path, or only the last `most` of them. */
export function keysOf(path: KeyPath, most: number, root?: KeyPath): string[] {
  const keys: string[] = [];
  for (let at = path; at.parent && at !== root && keys.length < most; at = at.parent)
    keys.push(at.key);
  return keys.reverse();
}

/** Follows the keys of a document by their columns, so it needs no tree and no valid YAML. */
export class KeyPathTracker {
  readonly root = pathTo('', undefined, -1);
  here = this.root;

  /** `textAt` gives a stretch of the document with its values filled in. */
  constructor(private readonly textAt: (start: number, end: number) => string) {}

  /** A list may stand at the column of its own key. */
  item(column: number): void {
    let { here } = this;
    while (here.parent && (here.column > column || (here.column === column && here.key === ITEM)))
      here = here.parent;
    this.here = pathTo(ITEM, here, column);
  }

  key(column: number, start: number, end: number): void {
    let { here } = this;
    while (here.parent && here.column >= column) here = here.parent;
    this.enter(this.scalarAt(start, end), here, column);
  }

  open(bracket: string): void {
    this.here = pathTo(bracket === '[' ? ITEM : '', this.here, Infinity);
  }

  flowKey(start: number, end: number): void {
    this.close();
    this.enter(this.scalarAt(start, end), this.here, Infinity);
  }

  close(): void {
    if (this.here.column === Infinity) this.here = this.here.parent ?? this.root;
  }

  /** A scalar that is the value of the current key, or the current item. */
  value(start: number, end: number): void {
    const { key, parent } = this.here;
    if (!parent) return;
    if (key === 'kind' || key === 'apiVersion') parent[key] ??= this.scalarAt(start, end);
    else if (key === ITEM && parent.parent && COMMAND_KEYS.has(parent.key)) {
      ((parent.parent.commands ??= {})[parent.key] ??= []).push({ start, end });
    }
  }

  private enter(key: string, mapping: KeyPath, column: number): void {
    if (SIGN_KEYS.has(key)) (mapping.signs ??= []).push(key);
    this.here = pathTo(key, mapping, column);
  }

  private scalarAt(start: number, end: number): string {
    const text = this.textAt(start, end);
    return text[0] === '"' || text[0] === "'" ? text.slice(1, -1) : text;
  }
}
