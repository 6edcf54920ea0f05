import loaders from './load.cjs';

export type TableName = 'kubernetes' | 'custom-resources' | 'compose' | 'ecs';

/** A generated table of fields. */
export interface Table {
  /** The name of each kind's type. A resource's key is like `apps/v1 Deployment`. */
  kinds: Record<string, string>;
  types: Record<string, unknown>;
}

const loaded: Partial<Record<TableName, Table>> = {};

/** A table, loaded at its first use. */
export const table = (name: TableName): Table => (loaded[name] ??= loaders[name]() as Table);
