import { type ImageParts, imageFault, splitImage } from '../base/image-reference.js';
import type { Range } from '../base/positions.js';
import type { Findings } from '../template/findings.js';
import type { RenderSetup } from '../template/render-state.js';
import { type Piece, filledText } from './assignment.js';
import { LineEvaluator } from './evaluate.js';
import type { ImageLines } from './lines.js';

/** A line of `images`, with its references filled. */
export interface NewImage extends ImageParts {
  line: ImageLines['lines'][number];
  /** The name to look for. */
  oldName: string;
  /** The new reference, as text and as pieces, which say what is secret. */
  reference: string;
  pieces: Piece[];
  /** A variable of the line is missing, so its name may not be the real one. */
  isIncomplete: boolean;
}

/** The pieces that make up a range of their text. */
export function piecesIn(pieces: readonly Piece[], { start, end }: Range): Piece[] {
  let at = 0;
  return pieces.flatMap((piece) => {
    const text = piece.text.slice(Math.max(0, start - at), Math.max(0, end - at));
    at += piece.text.length;
    return text === '' ? [] : { ...piece, text };
  });
}

/** The name of an image that may hold references. The colon in `${HOST:-x}` does not start a tag. */
export function imageName(reference: string): string {
  const withDigits = reference.replace(/\$\{[^{}]*\}/g, ({ length }) => '0'.repeat(length));
  return reference.slice(0, splitImage(withDigits).name.length);
}

/** Fills and checks the lines. It gives those that can be used, by the name that they look for. */
export function newImages(
  { text, lines }: ImageLines,
  setup: RenderSetup,
  findings: Findings,
): Map<string, NewImage> {
  // The checks leave an old name alone, as it may be a file's placeholder such as `__IMAGE__`.
  const ranges = lines.map((line) => line.text);
  const evaluator = new LineEvaluator({ name: 'images', text }, ranges, setup, findings);
  const images = new Map<string, NewImage>();
  for (const line of lines) {
    const { number, text: range } = line;
    const subject = `Line ${number} of images`;
    const old = line.oldName && filledText(evaluator, line.oldName, subject, setup);
    const { text: reference, pieces, kept } = filledText(evaluator, range, subject, setup);
    if (kept === 'empty' || old?.kept === 'empty') continue;
    const parts = splitImage(reference);
    const oldName = old ? imageName(old.text) : parts.name;
    const noTag = (parts.tag ?? parts.digest) === undefined ? 'no-tag' : undefined;
    const fault = oldName === '' ? 'empty-name' : (imageFault(reference) ?? noTag);
    const first = images.get(oldName);
    const key = String(number);
    const isIncomplete = [...(old?.pieces ?? []), ...pieces].some(({ standIn }) => standIn);
    const image = { ...parts, line, oldName, reference, pieces, isIncomplete };
    if (isIncomplete) {
      if (!noTag && !first) images.set(oldName, image);
    } else if (fault) {
      const filter = fault === 'capitals' ? 'lower' : fault === 'slash-in-tag' ? 'slug' : undefined;
      const args = { line: number, fault, filter } as const;
      findings.report('invalid-image', range.start, args, { key, level: 'error' });
    } else if (first) {
      const args = { line: number, firstLine: first.line.number };
      findings.report('repeated-image', range.start, args, { key });
    } else images.set(oldName, image);
  }
  evaluator.finish();
  return images;
}
