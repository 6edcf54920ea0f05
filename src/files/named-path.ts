/** A path as reports show it, and the real one behind it. */
export interface NamedPath {
  name: string;
  path: string;
}
