/** A path as reports show it, and the real one behind it. */
export interface Place {
  name: string;
  path: string;
}
