import { dollarFinder } from './dollar.js';
import type { Binding } from './scope.js';
import type { Syntax } from './syntax.js';
import { tagFinder, wordFinder } from './tags.js';
import type { Finder, Names, Token } from './tokens.js';

interface Lane {
  find: Finder;
  searchedFrom: number;
  found: Token | undefined;
}

/** Merges the tokens of all syntaxes in text order. No syntax reads a stretch of text twice. */
export class Scanner {
  private readonly lanes: Lane[];

  constructor(
    readonly text: string,
    syntax: Syntax,
    names: Names,
  ) {
    const finders = syntax.tags.map((tag) => tagFinder(text, tag, names));
    if (syntax.dollar) finders.unshift(dollarFinder(text, syntax.dollar, names));
    if (syntax.words) finders.push(wordFinder(text, names));
    this.lanes = finders.map((find) => ({ find, searchedFrom: Infinity, found: undefined }));
  }

  /** The first token that lies within `from` and `to`. */
  next(from: number, to: number): Token | undefined {
    let first: Token | undefined;
    // This runs for every token, mostly before V8 has optimised an iterator away.
    for (let index = 0, lane; (lane = this.lanes[index]); index++) {
      if (from < lane.searchedFrom || (lane.found && lane.found.start < from)) {
        lane.searchedFrom = from;
        lane.found = lane.find(from);
      }
      const { found } = lane;
      if (found && found.end <= to && (!first || found.start < first.start)) first = found;
    }
    return first;
  }
}

/** The text that is being scanned: the template or, with `recursive`, a value. */
export interface Source {
  scanner: Scanner;
  /** The variable whose value this is. */
  owner: Binding | undefined;
}

/** A stretch of a template with `x` over each reference, so that a format's parser can read it. */
export function maskReferences(text: string, syntax: Syntax, names: Names): string {
  const scanner = new Scanner(text, syntax, names);
  let masked = '';
  let copied = 0;
  for (let at = 0, token; (token = scanner.next(at, text.length)); at = token.end) {
    const span = token.kind === 'dollars' ? token.before : token;
    if (span?.kind !== 'reference' || span.start < copied) continue;
    masked += text.slice(copied, span.start) + 'x'.repeat(span.end - span.start);
    copied = span.end;
  }
  return masked + text.slice(copied);
}
