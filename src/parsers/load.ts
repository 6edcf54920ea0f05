import { createRequire } from 'node:module';

// A bundle has its own version of this file, which reads `dist/parsers`.

/** Loads a package. */
export const load: (name: string) => unknown = createRequire(import.meta.url);

/** The generated table of Kubernetes' fields. */
export interface KubernetesFields {
  /** The name of each kind's type, by `apiVersion` and `kind`, such as `apps/v1 Deployment`. */
  kinds: Record<string, string>;
  typeOf: (name: string) => unknown;
}

export function loadKubernetesFields(): KubernetesFields {
  type Table = Pick<KubernetesFields, 'kinds'> & { types: Record<string, unknown> };
  const { kinds, types } = load('../formats/manifests/kubernetes-fields.json') as Table;
  return { kinds, typeOf: (name) => types[name] };
}
