import loaders from './load.cjs';

/** The generated table of Kubernetes' fields. */
export interface KubernetesFields {
  /** The name of each kind's type, by `apiVersion` and `kind`, such as `apps/v1 Deployment`. */
  kinds: Record<string, string>;
  typeOf: (name: string) => unknown;
}

export function loadKubernetesFields(): KubernetesFields {
  type Table = Pick<KubernetesFields, 'kinds'> & { types: Record<string, unknown> };
  const { kinds, types } = loaders['kubernetes-fields']() as Table;
  return { kinds, typeOf: (name) => types[name] };
}
