import type { Range } from '../base/positions.js';
import type { Draft } from './draft.js';
import type { EscapeTarget } from './escaper.js';
import type { Edit } from './hole.js';

/** A file's name in lower case. `stem` is without suffixes such as `.tmpl`. */
export interface FileName {
  name: string;
  stem: string;
  extension: string;
}

/** How a format is recognised, where a hole stands in it, and how a value is spelt there. */
export interface Format<Name extends string = string, Family extends string = Name> {
  name: Name;
  /** For a dialect, the format that it refines. The report has that one's name. */
  family?: Format<Family>;
  /** The extensions by which `auto` is sure of it. A format that has these is a data format. */
  sureExtensions?: readonly string[];
  /** The extensions by which `auto` infers it. */
  likelyExtensions?: readonly string[];
  /** Other signs for `auto`. A dialect is asked only about files of its family. */
  recognises?(file: FileName, text: string): boolean;
  /** It is a program, with `$` names of its own. */
  code?: 'script' | 'program';
  /** The shell scripts inside a file. */
  scripts?(text: string): Range[];
  /** Its reader takes `$$` for one dollar. */
  doublesDollars?: boolean;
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
  comments?(text: string, masked: () => string): ((offset: number) => boolean) | undefined;
  /** The edits, in order, with which each value reads back as it is. */
  write(draft: Draft): Edit[];
  /** It writes a draft with no holes too, for the sake of its defaults. */
  writesChoices?: boolean;
  /** The offset of the first syntax error, or undefined where the text parses. */
  firstError?(text: string): number | undefined;
}

/** The format of one file. */
export interface FormatChoice extends EscapeTarget {
  /** `auto` is sure of the format, by the file's name. */
  isSureByName: boolean;
  format: Format | undefined;
  /** What the file seems to be, whatever `escape` says. */
  seems: Format | undefined;
  /** The same choice, for a document inside this one. */
  recognise(name: string, text: string): Format | undefined;
}
