import {
  type EscapeContext,
  type Unescapable,
  type ValueCheck,
  isHarmless,
  isSafeIn,
} from '../escaping/context.js';
import { lineEnd } from '../base/positions.js';
import type { Draft } from '../escaping/draft.js';
import { type Edit, type Hole, HoleCursor, type Site } from '../escaping/hole.js';
import { checkInnerString } from '../escaping/inner-strings/unknown-reader.js';
import { BLOCK, LINE } from './comments.js';

// Languages that differ only in their comments and quotes are rows for this one lexer.

/** A new state is entered, and `leave` goes back. After `invalid`, no context is sure. */
type Action = State | 'leave' | 'stay' | 'invalid';

/** What a function among a state's exits may know and do. */
export interface Lexing {
  draft: Draft;
  text: string;
  /** The offset behind the match. */
  at: number;
  /** Here-documents that start on the next line. */
  waiting: State[];
}

export type Exit = [pattern: RegExp, action: Action | ((match: string, lexing: Lexing) => Action)];

/** A stretch in which one context holds, and what ends it. Patterns capture nothing. */
export class State {
  private search: { exits: Exit[]; expression: RegExp } | undefined;

  constructor(
    readonly context: EscapeContext,
    private readonly exits: () => Exit[],
    /** The text may end in it. */
    readonly isOpenEnded = false,
  ) {}

  next(text: string, from: number): [RegExpExecArray, Exit[1]] | undefined {
    if (!this.search) {
      const exits = this.exits();
      const source = exits.map(([pattern]) => `(${pattern.source})`).join('|');
      this.search = { exits, expression: new RegExp(source, 'g') };
    }
    const { exits, expression } = this.search;
    expression.lastIndex = from;
    const match = expression.exec(text);
    const exit = match && exits.find((_, index) => match[index + 1] !== undefined);
    return match && exit ? [match, exit[1]] : undefined;
  }
}

export const ESCAPED: Exit = [/\\[^]/, 'stay'];
export const NEXT_LINE: Exit = [/\n/, (_, { waiting }) => waiting.shift() ?? 'stay'];

/** Outside any string, a space ends a word: `rm -rf /srv/${APP}` would remove two paths. */
export const noticeSpace: ValueCheck = (hole, escaper) => {
  if (hole.text.includes(' ') && isHarmless(hole.text)) escaper.notice('space-in-code', hole, {});
};

export const CODE: Unescapable = { reason: 'code', check: noticeSpace };

/** In these languages an address that stands bare is a syntax error, harmless as it looks. */
export const EXPRESSION: Unescapable = {
  ...CODE,
  check(hole, escaper) {
    if (/^\w+:\/\//.test(hole.text)) escaper.warn('bare-url', hole, {});
    else noticeSpace(hole, escaper);
  },
};

export const LINE_COMMENT = new State(LINE, () => [[/(?=[\r\n])/, 'leave']], true);
export const BLOCK_COMMENT = new State(BLOCK, () => [[/\*\//, 'leave']]);

export const warnOfNul: ValueCheck = (hole, escaper) => {
  if (hole.text.includes('\0')) escaper.warn('control-character', hole, { what: 'nul' });
};

/**
 * The body of a here-document. `isEnd` tells the line that ends it. One with a quoted delimiter
 * takes any value that `takes` does not refuse, and others take only harmless ones.
 */
export function hereDocumentContext(
  draft: Draft,
  isEnd: (line: string) => boolean,
  isQuoted: boolean,
  takes: (value: string) => boolean = () => true,
): Unescapable {
  const isSafe = (value: string, hole: Hole): boolean => {
    const { offset } = hole;
    // A line that is longer than this is no delimiter.
    const [before, after] = [
      draft.filled(offset - 200, offset),
      draft.filled(offset + 1, offset + 200),
    ];
    const lines =
      before.slice(before.lastIndexOf('\n') + 1) + value + after.slice(0, lineEnd(after, 0));
    if (lines.split('\n').some(isEnd)) return false;
    return isQuoted ? takes(value) : isSafeIn(CODE, hole, draft.text);
  };
  return { reason: 'here-document', isSafe, check: isQuoted ? warnOfNul : undefined };
}

/** A stretch in which one context holds. For a string, it is what stands between the quotes. */
export interface Stretch extends Site {
  context: EscapeContext;
}

/** Each stretch that has holes, or undefined where the text is not of this language. */
function locate(draft: Draft, first: State): Stretch[] | undefined {
  const { text } = draft;
  const cursor = new HoleCursor(draft.holes);
  const found: Stretch[] = [];
  const lexing: Lexing = { draft, text, at: 0, waiting: [] };
  const enter = (state: State): { state: State; start: number; stretches: Stretch[] } => ({
    state,
    start: lexing.at,
    stretches: [],
  });
  const outer: ReturnType<typeof enter>[] = [];
  let open = enter(first);
  const takeHolesBefore = (end: number): void => {
    if (!cursor.hasBefore(end)) return;
    const { state, start, stretches } = open;
    const stretch = {
      start,
      end: text.length,
      holes: cursor.takeBefore(end),
      context: state.context,
    };
    stretches.push(stretch);
    found.push(stretch);
  };
  for (let step; (step = open.state.next(text, lexing.at));) {
    const [match, exit] = step;
    lexing.at = match.index + match[0].length;
    takeHolesBefore(lexing.at);
    const action = typeof exit === 'function' ? exit(match[0], lexing) : exit;
    if (action === 'invalid') return undefined;
    if (action === 'leave') {
      for (const stretch of open.stretches) stretch.end = match.index;
      open = outer.pop() ?? enter(first);
    } else if (action !== 'stay') {
      outer.push(open);
      open = enter(action);
    }
  }
  takeHolesBefore(Infinity);
  return [...outer, open].every(({ state }) => state.isOpenEnded) ? found : undefined;
}

/** Writes the values of one stretch. */
export function writeStretch(draft: Draft, stretch: Stretch): Edit[] {
  const { holes, context } = stretch;
  if (!('reason' in context)) checkInnerString(draft, stretch, context);
  else if (context.reason === 'here-document' || context.reason === 'raw-string') {
    // The others are refused, which is message enough.
    const taken = holes.filter((hole) => isSafeIn(context, hole, draft.text));
    checkInnerString(draft, { ...stretch, holes: taken });
  }
  return draft.place(holes, context);
}

/** Writes each stretch's values, or takes only harmless ones where no context is sure. */
export function writeLocated(draft: Draft, found: Stretch[] | undefined): Edit[] {
  if (found) return found.flatMap((stretch) => writeStretch(draft, stretch));
  return draft.place(draft.holes, { reason: 'unclosed' });
}

/** A format's `write`, for a language that starts in this state. */
export function writerFrom(start: State): (draft: Draft) => Edit[] {
  return (draft) => writeLocated(draft, locate(draft, start));
}
