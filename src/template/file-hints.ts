import type { Range } from '../base/positions.js';

/** What the checks on a template's references may know of its file. */
export interface FileHints {
  /** Its name in the report. Undefined for a template that is only a string. */
  file?: string | undefined;
  /** Whether an offset is in a shell script, or in another program that has `$` names. */
  codeAt(offset: number): 'script' | 'program' | undefined;
  /** Gives a new test for the comments whose references are skipped. Ask it in ascending order. */
  comments(): (offset: number) => boolean;
  /** The stretch at an offset whose dollars are the format's own, such as SQL's `$$` quote. */
  ownDollarsAt?: ((offset: number) => Range | undefined) | undefined;
  /** Its reader takes `$$` for one dollar, as Compose does. */
  doublesDollars?: boolean | undefined;
  /** It is the text of an input, which may hold values that the workflow put there. */
  inline?: boolean | undefined;
  /** The `syntax` option does not apply to it. */
  hasFixedSyntax?: boolean;
}

export const NO_HINTS: FileHints = { codeAt: () => undefined, comments: () => () => false };
