import { type Draft, MARK } from '../../escaping/draft.js';
import type { Edit, Site, Replacement } from '../../escaping/hole.js';
import { isJson } from '../../parsers/json.js';
import { atLineEdge, neighbour, skip } from '../../parsers/spans.js';
import { withFilter } from '../../template/tokens.js';
import type { Scalar } from './locate.js';
import { culprits } from './harmless.js';
import { NEEDS_ESCAPE, doubleQuoted } from './quoted.js';
import { isTyped, isTypedOnlyByGo, keepsItsType, looksLikeCollection } from './types.js';

// A tab is here because YAML 1.1 readers end an unquoted scalar at one.
const ENDS_PLAIN = /[\t\n]|: | #|^ |[ :]$/;
const STARTS_OTHER = /^(?:[,[\]{}#&*!|>'"%@`]|[-?](?: |$))/;
const ENDS_IN_FLOW = /[,[\]{}?]|^:/;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?: |$)/;
const KEY_COLON = /[ \t]*:(?=[\s,\]}]|$)/y;

function isPlainLine(text: string, flow: boolean, first: boolean): boolean {
  if (text === '' || ENDS_PLAIN.test(text) || NEEDS_ESCAPE.test(text)) return false;
  if (first ? STARTS_OTHER.test(text) : text.startsWith('#')) return false;
  return !(flow && ENDS_IN_FLOW.test(text));
}

function isCollection(text: string): boolean {
  return /^[[{][^\t\n]*[\]}]$/.test(text) && !NEEDS_ESCAPE.test(text) && isJson(text);
}

/** The filled lines of a scalar, without the author's indentation. */
function filledLines(draft: Draft, site: Site): string[] {
  if (!draft.text.slice(site.start, site.end).includes('\n')) return [draft.fill(site)];
  let taken = 0;
  return draft
    .marked(site)
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .map((line) => {
      const count = line.split(MARK).length - 1;
      return draft.fillMarks(line, site.holes.slice(taken, (taken += count)));
    });
}

/** A tag on the line before a key belongs to the mapping. */
function hasOwnTag(draft: Draft, site: Scalar, inKey: boolean): boolean {
  return site.tag !== undefined && !(inKey && !site.flow && atLineEdge(draft.text, site.start, -1));
}

const hasColon = (draft: Draft, { end }: Site): boolean => skip(draft.text, KEY_COLON, end) > end;

export function isKey(draft: Draft, site: Scalar): boolean {
  const { flow, previous } = site;
  return hasColon(draft, site) || (flow === '{' && previous !== ':' && previous !== '?');
}

/** Whether the filled scalar reads back as its text, or as a type that it may keep. */
export function fitsUnquoted(draft: Draft, site: Scalar, inKey: boolean): boolean {
  const lines = filledLines(draft, site);
  const text = lines.join(' ');
  if (isTyped(text) && site.holes.every(({ fieldTakes }) => fieldTakes === 'bare')) return true;
  const mayKeepType = site.holes.every(({ mode }) => mode !== 'string');
  if (mayKeepType && !inKey && site.tag !== '!!str' && isCollection(text)) return true;
  if (!lines.every((line, index) => isPlainLine(line, site.flow !== undefined, index === 0))) {
    return false;
  }
  if (/^\n?$/.test(draft.text.charAt(site.start - 1)) && DOCUMENT_MARKER.test(text)) return false;
  return hasOwnTag(draft, site, inKey) || !isTyped(text) || (mayKeepType && keepsItsType(text));
}

export const isBareValue = (draft: Draft, site: Scalar): boolean =>
  site.kind === 'plain' && !site.tag && !isKey(draft, site);

/** Puts a plain scalar in double quotes, unless the author's own text would read otherwise there. */
export function quotesAround(draft: Draft, site: Scalar): Replacement[] {
  const { start, end, flow, previous } = site;
  // On a line of its own after another entry, it is not that entry's value.
  if (!flow && previous === 'scalar') return [];
  if (/["\\\n]/.test(draft.text.slice(start, end))) return [];
  return [start, end].map((at) => ({ start: at, end: at, by: '"' }));
}

export function refuseToQuote(draft: Draft, site: Site, where: 'key' | 'alone'): void {
  const holes = culprits(site.holes);
  const filled = holes.filter(({ text }) => text !== '');
  for (const hole of filled.length > 0 ? filled : holes) {
    const indented = hole.reference && withFilter(hole.reference, 'indent', 'last');
    draft.escaper.refuse('needs-quotes', hole, { where, indented });
  }
}

/** Whether the author may have meant the text as another type, or as several items. */
function mayBeMeantUnquoted(text: string, inFlow: boolean): boolean {
  return isTyped(text) || looksLikeCollection(text) || (inFlow && text.includes(','));
}

/** In quotes of its own, a block, or after a tag or an anchor. */
const MAY_BE_YAML = /^"[^]*"$|^'[^]*'$|^(?:[|>][-+\d]*)?\r?\n|^[!&]\S* /;
/** A reserved character at the start, or a second `: ` on the line, is a syntax error. */
const IS_NO_YAML = /^[@`%]|^[\w/][^#\n]*:(?: |$)/;

/** Whether a text that does not fit unquoted cannot be YAML that the author has written by hand. */
function isSurelyText(text: string, isSecret: boolean): boolean {
  if (!isSecret) return !text.includes('\n') && IS_NO_YAML.test(text);
  return text !== '' && !MAY_BE_YAML.test(text) && !mayBeMeantUnquoted(text, false);
}

export function writePlain(draft: Draft, site: Scalar): Edit | undefined {
  const { start, end, holes, flow, previous } = site;
  const inKey = isKey(draft, site);
  if (fitsUnquoted(draft, site, inKey)) return undefined;
  const text = draft.fill(site);
  const isAskedFor = holes.some(({ askedType }) => askedType === 'string');
  if (draft.escaper.keepsAmbiguousValues && !isAskedFor) {
    const isValidAsIs =
      isJson(text) && !/[\r\n]/.test(text) && (!isTyped(text) || keepsItsType(text));
    if (isValidAsIs) return undefined;
    const mustQuote =
      !inKey &&
      !flow &&
      isSurelyText(
        text,
        holes.some(({ secret }) => secret),
      );
    if (!mustQuote && !draft.escaper.mayQuote(culprits(holes))) return undefined;
  }
  if (
    text === '' &&
    flow &&
    !hasColon(draft, site) &&
    (previous === flow || previous === ',') &&
    !site.tag
  ) {
    if (
      draft.text[start - 1] === ' ' &&
      /&\S+ +$/.test(draft.text.slice(Math.max(0, start - 80), start))
    ) {
      return { start, end, text: '""' };
    }
    // An item that is left out takes its comma with it.
    const comma = neighbour(draft.text, end, 1) === ',' ? draft.text.indexOf(',', end) + 1 : end;
    return { start, end: comma, text: draft.text.slice(end, comma).replace(',', '') };
  }
  // A key that few readers take for a number is quoted, and not refused.
  if (inKey && !isTypedOnlyByGo(text) && !(site.tag && isTyped(text))) {
    refuseToQuote(draft, site, 'key');
    return undefined;
  }
  if (
    holes.every(({ mode }) => mode !== 'string') &&
    mayBeMeantUnquoted(text, flow !== undefined)
  ) {
    draft.escaper.warnOfGuess(culprits(holes), text);
  }
  return { start, end, text: doubleQuoted(draft, site, 'plain') };
}
