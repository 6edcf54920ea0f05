import type { Scanner } from './scanner.js';
import type { Binding } from './scope.js';

/** The text being read: the template or, with `recursive`, a value. */
export interface Source {
  scanner: Scanner;
  /** The variable whose value this is. */
  owner: Binding | undefined;
}
