import { distance } from 'fastest-levenshtein';
import { Locator, type Range } from '../base/positions.js';
import type { KeyNode } from '../escaping/keys.js';
import { Findings } from '../template/findings.js';
import type { RenderSetup } from '../template/render-state.js';
import { literalValue } from '../template/sink.js';
import { type Change, namesOf } from './assignment.js';
import { PathFinder, trailOf } from './find.js';
import { editsFor, isUpToDate } from './image-edits.js';
import { type NewImage, imageName, newImages, piecesIn } from './image-lines.js';
import { type ImagePlace, hasTagBeside, imagePlaces, stringAt } from './image-places.js';
import type { ImageLines } from './lines.js';
import type { DocumentContext } from './write.js';

/** The most images that are kept, and that are shown, for a line that matches none. */
const [MOST_KEPT, MOST_SHOWN] = [200, 10];

export interface FileLine {
  file: string | undefined;
  line: number;
}

/** The line of `set` that would write a part of an image to these keys. */
function changeTo(keys: readonly string[], image: NewImage, range: Range, adds: boolean): Change {
  const { number, text } = image.line;
  const path = keys.at(-1) ?? '';
  const steps = keys.map(
    (key) => ({ kind: 'quoted', key, value: '', spelling: '', separator: '' }) as const,
  );
  const finder = new PathFinder(steps);
  const given = piecesIn(image.pieces, range);
  // A tag such as 1.10 is a string, whatever the old value was.
  const pieces = (given.length > 0 ? given : [literalValue('', path, 0)]).map(
    (piece) => ({ ...piece, mode: 'string', askedType: 'string' }) as const,
  );
  const line = { at: text.start, number, path: 'The image', steps, adds, text };
  const assignment = { line, pieces, text: image.reference.slice(range.start, range.end) };
  return {
    assignment: { ...assignment, ownText: '', isFound: true },
    finder,
    names: namesOf(pieces),
  };
}

/** Finds where the images of `images` go, in one document after another. `set` writes them. */
export class Images {
  /** What the lines draw. */
  readonly findings = new Findings();
  /** The images that differ from their new reference. */
  readonly changed: FileLine[] = [];
  private readonly byOldName: Map<string, NewImage>;
  private readonly renames: NewImage[];
  private readonly unmatched: Set<NewImage>;
  /** Where each other name is first. */
  private readonly others = new Map<string, FileLine>();
  private locator: { source: string; lines: Locator } | undefined;

  constructor(
    readonly input: ImageLines,
    setup: RenderSetup,
  ) {
    this.byOldName = newImages(input, setup, this.findings);
    const images = [...this.byOldName.values()];
    this.renames = images.filter(({ name, oldName }) => name !== oldName);
    this.unmatched = new Set(images.filter(({ isIncomplete }) => !isIncomplete));
  }

  /** `findings` are those of the file. */
  changesIn(root: KeyNode, context: DocumentContext, findings: Findings): Change[] {
    return imagePlaces(root, context.target).flatMap((place) => {
      const { node } = place.match;
      const image = this.imageFor(place);
      if (!image) {
        if (this.others.size < MOST_KEPT && !this.others.has(place.name))
          this.others.set(place.name, this.locate(node, context));
        return [];
      }
      this.unmatched.delete(image);
      const report = (code: 'image-needs-tag' | 'image-beside-tag'): void => {
        const at = context.start + node.at;
        findings.report(code, at, { line: image.line.number }, { key: String(at) });
      };
      const keys = trailOf(place.match).map(({ key }) => key);
      if (!isUpToDate(place, image)) this.changed.push(this.locate(node, context));
      if (place.kind === 'string') {
        if (hasTagBeside(place)) report('image-beside-tag');
        return changeTo(keys, image, { start: 0, end: Infinity }, false);
      }
      const edits = editsFor(place, image);
      if (!edits) report('image-needs-tag');
      return Object.entries(edits ?? {})
        .filter(([key, { end }]) => end > 0 || stringAt(node, key) !== '')
        .map(([key, range]) => changeTo([...keys, key], image, range, true));
    });
  }

  /** A file could not be read, and any image may be in it. */
  assumeAllMatch(): void {
    this.unmatched.clear();
  }

  /** After the last file: an error for each line that no image matched. */
  notFound(): Findings {
    const findings = new Findings();
    for (const { oldName, line } of this.unmatched) {
      const edits = (name: string): number => distance(name.slice(0, 300), oldName.slice(0, 300));
      const others = [...this.others].sort(([one], [other]) => edits(one) - edits(other));
      const shown = others.slice(0, MOST_SHOWN).map(([, place]) => place);
      const args = {
        line: line.number,
        places: shown.map(({ file, line: at }) => (file ? `${file}:${at}` : `line ${at}`)),
        hasMore: others.length > shown.length,
      };
      findings.report('image-not-found', line.text.start, args, { key: String(line.number) });
    }
    return findings;
  }

  private imageFor(place: ImagePlace): NewImage | undefined {
    const { kind, match, name } = place;
    // As in `kustomize edit set image`, a line with `=` also finds an item by its `name`.
    const itemName = kind === 'kustomize' ? imageName(stringAt(match.node, 'name')) : undefined;
    return (
      this.byOldName.get(name) ??
      this.renames.find(({ oldName }) => oldName === itemName) ??
      // A second run finds what the first has renamed.
      this.renames.find((image) => isUpToDate(place, image))
    );
  }

  private locate({ at }: KeyNode, { file, source, start }: DocumentContext): FileLine {
    if (this.locator?.source !== source) this.locator = { source, lines: new Locator(source) };
    return { file, line: this.locator.lines.locate(start + at).line };
  }
}
