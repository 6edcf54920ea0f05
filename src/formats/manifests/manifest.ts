import type { Draft } from '../../escaping/draft.js';
import { type KeyPath, keysOf } from '../yaml/key-path.js';
import {
  DEEPEST_FIELD,
  type Field,
  builtInField,
  fieldByKind,
  imageTagField,
  otherField,
} from './field-types.js';
import { type DocumentKind, type Fields, isResource, rowsFor } from './other-kinds.js';

/** Looks up the fields of one document. */
export class Manifest {
  readonly isResource: boolean;
  private readonly document: DocumentKind;
  private readonly rows: Fields[];

  constructor(
    { settings }: Draft,
    private readonly root: KeyPath,
    readonly format: string,
  ) {
    this.document = { apiVersion: root.apiVersion, kind: root.kind, stems: settings.stems, format };
    this.isResource = isResource(this.document);
    this.rows = rowsFor(this.document);
  }

  /** The resource that a path is in: an item of a `List`, or else the document. */
  resourceOf(path: KeyPath): KeyPath {
    const { root } = this;
    if (root.kind !== 'List') return root;
    let depth = 0;
    for (let at = path; at.parent && depth++ < DEEPEST_FIELD; at = at.parent) {
      if (at.parent.key === 'items' && at.parent.parent === root) return at;
    }
    return root;
  }

  fieldAt(path: KeyPath): Field | undefined {
    const resource = this.resourceOf(path);
    const { apiVersion, kind } = resource;
    const document =
      resource === this.root ? this.document : { ...this.document, apiVersion, kind };
    const keys = keysOf(path, DEEPEST_FIELD, resource);
    // The rows that are written by hand are for YAML.
    if (this.format === 'json') return builtInField(document, keys);
    const rows = resource === this.root ? this.rows : rowsFor(document);
    return (
      builtInField(document, keys) ??
      this.fieldByKind(path) ??
      otherField(rows, keys) ??
      imageTagField(keys)
    );
  }

  /** A ConfigMap, a Secret or a Service is known by its `kind`, wherever it stands in a resource. */
  fieldByKind(path: KeyPath): Field | undefined {
    if (!this.isResource) return undefined;
    for (const owner of [path.parent?.parent, path.parent?.parent?.parent]) {
      const field =
        owner?.kind === undefined ? undefined : fieldByKind(owner.kind, keysOf(path, 3, owner));
      if (field) return field;
    }
    return undefined;
  }
}
