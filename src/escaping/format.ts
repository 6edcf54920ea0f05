import type { Range } from '../base/positions.js';
import type { Draft } from './draft.js';

export interface Format<Name extends string = string> {
  name: Name;
  extensions: readonly string[];
  /** Its parser knows only line ends with a line feed. */
  needsLineFeeds?: boolean;
  /** Splits a file into documents that can be read on their own. */
  documents?(text: string): Iterable<Range>;
  /** Whether a value is safe in every position and beside anything, and so needs no hole. */
  isInert?(value: string): boolean;
  /**
   * Tells which offsets of a template are in comments, asked in ascending order.
   * `masked` gives the template with `x` over its references.
   */
  comments(text: string, masked: () => string): ((offset: number) => boolean) | undefined;
  /** Fills the draft's holes, so that each value reads back as it is. */
  write(draft: Draft): string;
  /** The offset of the first syntax error, or undefined where the text parses. */
  firstError(text: string): number | undefined;
}
