import { createRequire } from 'node:module';

// A bundle has its own version of this file, which reads `dist/parsers`.

/** Loads a package. */
export const load: (name: string) => unknown = createRequire(import.meta.url);

export const loadKubernetesFields = (): unknown =>
  load('../formats/manifests/kubernetes-fields.json');
