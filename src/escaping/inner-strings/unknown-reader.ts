import { type Escapable, isHarmless } from '../context.js';
import type { Draft } from '../draft.js';
import type { Hole, Site } from '../hole.js';
import { entryAt } from './connection-string.js';
import { type Neighbours, neighboursIn, onItsLine } from './neighbours.js';
import { urlPartAt } from './url.js';

// A value is escaped for its string. But that string may be a command, a query or a document, which
// another program reads next. Where envfill does not know that program, it says so.

const SPACE_OR_QUOTE = /[\s"'`]|&(?:quot|apos);/;
const PERCENT_ENCODED = /^[\w.~%-]*$/;
/** `Server=`, `DB=Data Source=` or `jdbc:sqlserver:`, and not a command that has one as an argument. */
const STARTS_CONNECTION_STRING = /^(?:[^\s"']*:\/\/|jdbc:|[A-Za-z][\w .]{0,60}=(?!["']))/;

/** A secret that a second reader could take for more than one word of plain text. */
export const mayBeMisread = ({ secret, text }: Hole): boolean =>
  secret && (!isHarmless(text) || text.includes(' '));

/** Whether the rules for URLs or for connection strings have dealt with the string's reader. */
function hasKnownReader({ text }: Hole, string: Neighbours, line: Neighbours): boolean {
  const isOneLine = line.before === string.before && line.after === string.after;
  const part = urlPartAt(line);
  if (part && PERCENT_ENCODED.test(text)) return true;
  if (!isOneLine) return false;
  if (entryAt(line, false)) return STARTS_CONNECTION_STRING.test(line.before);
  if (part === 'path' && /[\s?#%]/.test(text)) return false;
  return part !== undefined && !SPACE_OR_QUOTE.test(line.before + line.after);
}

/** The string's own lines, where its format spells a line break as `\n` or joins lines with `\`. */
function withRealLines(source: string, hole: Hole, context: Escapable | undefined): string {
  const joined = context?.afterBackslash ? source.replace(/\\\r?\n[ \t]*/g, '') : source;
  return context ? joined.replaceAll(context.escape('\n', hole), '\n') : joined;
}

/**
 * Gives the notice `inner-string` for the secrets in the middle of a string. `content` is the string
 * without its quotes, and `context` has its escapes.
 */
export function checkInnerString(draft: Draft, content: Site, context?: Escapable): void {
  const holes = content.holes.filter(mayBeMisread);
  if (holes.length === 0) return;
  const neighboursOf = neighboursIn(draft, { ...content, holes });
  for (const hole of holes) {
    const source = neighboursOf(hole);
    const before = withRealLines(source.before, hole, context);
    const after = withRealLines(source.after, hole, context);
    const line = onItsLine({ before, after });
    const isAlone = (line.before + line.after).trim() === '';
    // `--password=${PW}` and `app:${PW}` are cut once, at the front.
    const endsOneWord = after === '' && !SPACE_OR_QUOTE.test(before);
    if (!isAlone && !endsOneWord && !hasKnownReader(hole, { before, after }, line))
      draft.escaper.notice('inner-string', hole, {});
  }
}
