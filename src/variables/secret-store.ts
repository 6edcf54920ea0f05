// `toJSON(secrets)` is known by the key that GitHub always adds to it.

const TOKEN_KEY = /(?:^|\.)github_token$/;

export const isTokenKey = (name: string): boolean => TOKEN_KEY.test(name);

/** `toJSON(secrets)` as a whole mapping: all of its names, or none if it is another mapping. */
export const namesInStore = (names: readonly string[]): readonly string[] =>
  names.includes('github_token') ? names : [];

/** The same for a store under a key. With `a.b.github_token`, that is `a`, `a.b` and `a.b.*`. */
export function namesInNestedStores(names: readonly string[]): readonly string[] {
  const stores = new Set(names.filter(isTokenKey).map((name) => name.replace(TOKEN_KEY, '')));
  if (stores.size === 0) return [];
  if (stores.has('')) return names;
  const holders = new Set([...stores].flatMap((store) => [store, ...parentsOf(store)]));
  return names.filter((name) => holders.has(name) || parentsOf(name).some((up) => stores.has(up)));
}

/** `a` and `a.b`, for `a.b.c`. */
export const parentsOf = (name: string): string[] =>
  Array.from(name.matchAll(/\./g), ({ index }) => name.slice(0, index));
