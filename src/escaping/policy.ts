import type { Level } from '../diagnostics/entry.js';

/** What to do with a value whose right spelling is in doubt. */
export interface EscapePolicy {
  /** For a value that is valid as it is, but that the reader would change, such as `$HOME/data`. */
  onAmbiguous: 'escape' | 'keep';
  /** For a value that is no secret, and holds a shell command such as `$(date)`. */
  onCommand: 'escape' | 'warn' | 'keep';
  /** For a value that has no escape where it stands. Below `error`, it is written as it is. */
  onUnescapable: Level;
  /** The level of everything else that is reported about a value. */
  onDoubt: 'warning' | 'notice';
  /** A value that went through the `json` filter, or has quotes of its own, is not escaped again. */
  acceptsOwnEscapes: boolean;
  /** References in comments are filled. Otherwise they are skipped, and need no variable. */
  fillsComments: boolean;
}

export const POLICIES = {
  /** A data file, such as YAML or JSON, with a sure extension or named in `escape`. Also `set`. */
  data: {
    onAmbiguous: 'escape',
    onCommand: 'escape',
    onUnescapable: 'error',
    onDoubt: 'warning',
    acceptsOwnEscapes: false,
    fillsComments: false,
  },
  /** A program or a dialect that `escape` names. */
  named: {
    onAmbiguous: 'escape',
    onCommand: 'escape',
    onUnescapable: 'error',
    onDoubt: 'warning',
    acceptsOwnEscapes: true,
    fillsComments: true,
  },
  /** A format that `auto` infers. It corrects what is surely wrong, and never fails a run. */
  inferred: {
    onAmbiguous: 'keep',
    onCommand: 'warn',
    onUnescapable: 'warning',
    onDoubt: 'warning',
    acceptsOwnEscapes: true,
    fillsComments: true,
  },
  /** A script or a document inside a string, whatever `escape` names. Users may escape it by hand. */
  nested: {
    onAmbiguous: 'keep',
    onCommand: 'keep',
    onUnescapable: 'notice',
    onDoubt: 'notice',
    acceptsOwnEscapes: true,
    fillsComments: true,
  },
} as const satisfies Record<string, EscapePolicy>;
