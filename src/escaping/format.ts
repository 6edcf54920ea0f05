import type { Range } from '../base/positions.js';
import type { Draft, RawValue } from './draft.js';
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
  /** Whether a text needs no quotes and no escape wherever it stands. The default is `isHarmless`. */
  isInert?: (text: string) => boolean;
  /**
   * Tells which offsets of a template are in comments, asked in ascending order.
   * `masked` gives the template with `x` over its references.
   */
  comments?(text: string, masked: () => string): ((offset: number) => boolean) | undefined;
  /** The edits, in order, with which each value reads back as it is. */
  write: (draft: Draft) => Edit[];
  /** Defaults are checked too: that they leave the file valid, and that they suit their fields. */
  checksDefaults?: boolean;
  /** The raw values that its readers take, though `firstError` does not. */
  lenientRaws?(draft: Draft): RawValue[];
  /** The stretches of a template whose dollars are the format's own, and start no reference. */
  ownDollars?(template: string, isSet: (name: string) => boolean): Range[];
  /** The offset of the first syntax error, or undefined where the text parses. */
  firstError?(text: string): number | undefined;
}

/** The format of one file. */
export interface FormatChoice extends EscapeTarget {
  /** `auto` is sure of the format, by the file's name. */
  isSureByName: boolean;
  /** The names of the file's output and template, in lower case and without suffixes such as `.tmpl`. */
  stems: readonly string[];
  format: Format | undefined;
  /** What the file seems to be, whatever `escape` says. */
  seems: Format | undefined;
  /** The same choice, for a document inside this one. */
  recognise: (name: string, text: string) => Format | undefined;
}
