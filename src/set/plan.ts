import type { FormatChoice } from '../escaping/format.js';
import type { NewValue, ValuePlace } from '../escaping/keys.js';
import type { FieldType } from '../formats/manifests/field-types.js';
import { fitsField } from '../formats/manifests/field-values.js';
import { isTyped } from '../formats/yaml/types.js';
import { isJson } from '../parsers/json.js';
import { isCommitHash } from '../template/commit-hash.js';
import type { Assignment, Piece } from './assignment.js';
import type { Target } from './document.js';
import { fieldTypeOf } from './field.js';
import { CannotSet } from './find.js';

/** A value with its type and its place. */
export interface Write extends Target {
  pieces: readonly Piece[];
  value: NewValue;
  /** It is looked up only for a text that could be something other than a string. */
  field: FieldType | undefined;
  place: ValuePlace;
}

/** A filter decides first, and then the field. Otherwise the format goes by the old value. */
function typeOf(
  { pieces, text }: Assignment,
  field: FieldType | undefined,
  isYaml: boolean,
): NewValue['type'] {
  if (pieces.some((piece) => piece.askedType === 'string' && !(field && isCommitHash(piece))))
    return 'string';
  const isNumber = /^-?\d/.test(text) && isJson(text);
  if (isNumber && pieces.some(({ askedType }) => askedType === 'number')) return 'bare';
  // Null leaves a field unset, which may be meant.
  if (field === 'string') return text === 'null' ? undefined : 'string';
  // A key's name alone is too weak a sign to overrule the old value.
  if (!field || field === 'maybe-integer') return undefined;
  return fitsField(field, text) && (isYaml || isJson(text)) ? 'bare' : undefined;
}

/** A secret inside the line's own JSON does not make a string of a mapping or a list. */
function piecesFor({ change, match }: Target): readonly Piece[] {
  const { pieces } = change.assignment;
  const [first] = pieces;
  const isOwnJson = first && !first.reference && /^(?:\{\s*"|\[\s*["{[])/.test(first.text);
  if (!isOwnJson || !match.node.entries) return pieces;
  return pieces.map((piece) => (piece.mode === 'string' ? { ...piece, mode: 'plain' } : piece));
}

/** Where a raw text already stands, with any quotes or white space of its own around the old value. */
function placeOfRaw(document: string, place: ValuePlace, text: string): ValuePlace | undefined {
  if (text === '')
    return place.start === place.end ? { start: place.end, end: place.end } : undefined;
  for (let start = place.start - text.search(/[^\s"']|$/); start <= place.start; start++) {
    const end = start + text.length;
    if (start >= 0 && end >= place.end && document.startsWith(text, start)) return { start, end };
  }
  return undefined;
}

/** Decides the type of a value, and asks the format for its place. */
export function planWrite(document: string, target: Target, choice: FormatChoice): Write {
  const { change, match, isNew } = target;
  const { text } = change.assignment;
  const pieces = piecesFor(target);
  const isRaw = pieces.some(({ mode }) => mode === 'raw');
  const field = !isRaw && isTyped(text) ? fieldTypeOf(choice, match) : undefined;
  const isYaml = (choice.format?.family ?? choice.format)?.name === 'yaml';
  const value: NewValue = {
    text,
    type: typeOf(change.assignment, field, isYaml),
    prefersString: pieces.some(({ mode }) => mode === 'string'),
    isRaw,
    isNew,
  };
  let place = match.node.placeFor(value);
  if (typeof place === 'string') throw new CannotSet(place, match.node.at);
  if (pieces.length > 1) place = { ...place, isAlreadyRight: false };
  else if (isRaw && !isNew) place = placeOfRaw(document, place, text) ?? place;
  return { change, match, isNew, pieces, value, field, place };
}
