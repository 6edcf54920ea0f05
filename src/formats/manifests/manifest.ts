import type { Draft } from '../../escaping/draft.js';
import { type KeyPath, keysOf } from '../yaml/key-path.js';
import { DocumentFields, fieldByKind } from './field-types.js';
import { DEEPEST_FIELD, type Field } from './fields.js';
import { type DocumentKind, isResource } from './other-kinds.js';

/** Looks up the fields of one document. */
export class Manifest {
  readonly isResource: boolean;
  private readonly stems: readonly string[];
  private readonly fields = new Map<KeyPath, DocumentFields>();
  /** Several rules in a row ask about the same scalar. */
  private last: { path: KeyPath; field: Field | undefined } | undefined;

  constructor(
    { settings }: Draft,
    private readonly root: KeyPath,
    readonly format: string,
  ) {
    this.stems = settings.stems;
    this.isResource = isResource(this.kindOf(root));
  }

  /** The resource that a path is in: an item of a list such as `List` or `PodList`, or else the document. */
  resourceOf(path: KeyPath): KeyPath {
    const { root } = this;
    if (!root.kind?.endsWith('List')) return root;
    let depth = 0;
    for (let at = path; at.parent && depth++ < DEEPEST_FIELD; at = at.parent) {
      if (at.parent.key === 'items' && at.parent.parent === root)
        return at.kind || root.kind === 'List' ? at : root;
    }
    return root;
  }

  fieldAt(path: KeyPath): Field | undefined {
    if (this.last?.path !== path) {
      const resource = this.resourceOf(path);
      const keys = keysOf(path, DEEPEST_FIELD, resource);
      this.last = { path, field: this.fieldsOf(resource).at(keys, this.fieldByKind(path)) };
    }
    return this.last.field;
  }

  /** Whether a path is in one of Kubernetes' own kinds. */
  isBuiltIn(path: KeyPath): boolean {
    return this.fieldsOf(this.resourceOf(path)).isBuiltIn;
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

  private fieldsOf(resource: KeyPath): DocumentFields {
    const fields = this.fields.get(resource) ?? new DocumentFields(this.kindOf(resource));
    this.fields.set(resource, fields);
    return fields;
  }

  private kindOf({ apiVersion, kind, signs }: KeyPath): DocumentKind {
    const isTaskDefinition = signs?.includes('containerDefinitions') === true;
    return { apiVersion, kind, isTaskDefinition, stems: this.stems, format: this.format };
  }
}
