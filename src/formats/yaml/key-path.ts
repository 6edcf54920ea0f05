/** The key of a list's item. */
export const ITEM = '-';

/** One key on the way to a scalar. */
export interface KeyPath {
  key: string;
  parent: KeyPath | undefined;
  column: number;
  /** What the mapping under this key gives as its own `kind` and `apiVersion`. */
  kind?: string;
  apiVersion?: string;
}

const unquoted = (scalar: string): string => scalar.replace(/^["']|["']$/g, '');

/** Follows the keys of a document by their columns, so it needs no tree and no valid YAML. */
export class KeyPathTracker {
  readonly root: KeyPath = { key: '', parent: undefined, column: -1 };
  here = this.root;

  /** A list may stand at the column of its own key. */
  item(column: number): void {
    this.leave((step) => step.column > column || (step.column === column && step.key === ITEM));
    this.enter(ITEM, column);
  }

  key(column: number, key: string): void {
    this.leave((step) => step.column >= column);
    this.enter(unquoted(key), column);
  }

  open(bracket: string): void {
    this.enter(bracket === '[' ? ITEM : '', Infinity);
  }

  flowKey(key: string): void {
    this.close();
    this.enter(unquoted(key), Infinity);
  }

  close(): void {
    if (this.here.column === Infinity) this.here = this.here.parent ?? this.root;
  }

  value(scalar: string): void {
    const { key, parent } = this.here;
    if (parent && (key === 'kind' || key === 'apiVersion')) parent[key] ??= unquoted(scalar);
  }

  private enter(key: string, column: number): void {
    this.here = { key, parent: this.here, column };
  }

  private leave(isOver: (step: KeyPath) => boolean): void {
    while (this.here.parent && isOver(this.here)) this.here = this.here.parent;
  }
}

/** Whether a document's root is that of a Kubernetes resource. */
export const isResource = ({ kind, apiVersion }: KeyPath): boolean =>
  kind !== undefined && apiVersion !== undefined;
