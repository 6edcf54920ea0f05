import { distance } from 'fastest-levenshtein';
import { Locator, type Range } from '../base/positions.js';
import type { KeyNode } from '../escaping/keys.js';
import { Findings } from '../template/findings.js';
import type { RenderSetup } from '../template/render-state.js';
import { literalValue } from '../template/sink.js';
import { type Change, namesOf } from './assignment.js';
import { type Match, PathFinder, trailOf } from './find.js';
import { withAnchorsFollowed } from './image-anchors.js';
import { editsFor, isUpToDate } from './image-edits.js';
import { type NewImage, imageName, newImages, piecesIn } from './image-lines.js';
import { type ImagePlace, hasOwn, hasTagBeside, imagePlaces, stringAt } from './image-places.js';
import type { ImageLines } from './lines.js';
import type { DocumentContext } from './write.js';

/** The most images that are kept, and that are shown, for a line that matches none. */
const [MOST_KEPT, MOST_SHOWN] = [200, 10];

export interface FileLine {
  file: string | undefined;
  line: number;
}

/** The line of `set` that would write a range of a new reference to a key. */
function changeTo(holder: Match, key: string, image: NewImage, range: Range): Change {
  const { number, text } = image.line;
  const steps = [...trailOf(holder), { key }].map(
    (step) => ({ kind: 'quoted', key: step.key, value: '', spelling: '', separator: '' }) as const,
  );
  const given = piecesIn(image.pieces, range);
  // A tag such as 1.10 is a string, whatever the old value was.
  const pieces = (given.length > 0 ? given : [literalValue('', key, 0)]).map(
    (piece) => ({ ...piece, mode: 'string', askedType: 'string' }) as const,
  );
  const adds = !hasOwn(holder.node, [key]);
  const line = { at: text.start, number, path: 'The image', steps, adds, text };
  const part = image.reference.slice(range.start, range.end);
  return {
    assignment: { line, pieces, text: part, ownText: '', isFound: true },
    finder: new PathFinder(steps),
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
    this.renames = images.filter(({ line }) => line.oldName);
    this.unmatched = new Set(images.filter(({ isIncomplete }) => !isIncomplete));
  }

  /** `findings` are those of the file. */
  changesIn(root: KeyNode, context: DocumentContext, findings: Findings): Change[] {
    const images = new Map(
      imagePlaces(root, context.target).map((place) => [
        place,
        this.changesTo(place, context, findings),
      ]),
    );
    return withAnchorsFollowed(root, images, ({ assignment: { line } }, other) => {
      const at = context.start + other.at;
      findings.report('shared-image', at, { line: line.number }, { key: String(at) });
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

  private changesTo(
    place: ImagePlace,
    context: DocumentContext,
    findings: Findings,
  ): Map<string, Change> {
    const { holder, name } = place;
    const changes = new Map<string, Change>();
    const image = this.imageFor(place);
    if (!image) {
      if (this.others.size < MOST_KEPT && !this.others.has(name))
        this.others.set(name, this.locate(place, context));
      return changes;
    }
    this.unmatched.delete(image);
    if (!isUpToDate(place, image)) this.changed.push(this.locate(place, context));
    const edits = editsFor(place, image);
    const problem = edits ? hasTagBeside(place) && 'image-beside-tag' : 'image-needs-tag';
    const at = context.start + place.at;
    if (problem) findings.report(problem, at, { line: image.line.number }, { key: String(at) });
    for (const [key, range] of Object.entries(edits ?? {})) {
      if (range.end > 0 || stringAt(holder.node, key) !== '')
        changes.set(key, changeTo(holder, key, image, range));
    }
    return changes;
  }

  private imageFor(place: ImagePlace): NewImage | undefined {
    const { kind, holder, name } = place;
    // As in `kustomize edit set image`, a line with `=` also finds an item by its `name`.
    const itemName = kind === 'kustomize' ? imageName(stringAt(holder.node, 'name')) : undefined;
    return (
      this.byOldName.get(name) ??
      this.renames.find(({ oldName }) => oldName === itemName) ??
      // A second run finds what the first has renamed.
      this.renames.find((image) => isUpToDate(place, image))
    );
  }

  private locate({ at }: ImagePlace, { file, source, start }: DocumentContext): FileLine {
    if (this.locator?.source !== source) this.locator = { source, lines: new Locator(source) };
    return { file, line: this.locator.lines.locate(start + at).line };
  }
}
