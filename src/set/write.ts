import { LIMITS } from '../base/limits.js';
import { DraftBuilder } from '../escaping/draft-builder.js';
import type { Draft } from '../escaping/draft.js';
import { POLICIES } from '../escaping/policy.js';
import { type FileContext, draftSettings, finish } from '../escaping/render.js';
import type { Findings } from '../template/findings.js';
import type { Write } from './plan.js';

/** A document of a file. */
export interface DocumentContext extends FileContext {
  /** The whole file's text. */
  source: string;
  /** Where the document starts in the file, and in its result. */
  start: number;
  resultStart: number;
}

export interface Written {
  text: string;
  /** The text that a reader must get, which has the escapes of a URL or of Compose. */
  expectedText(write: Write): string;
}

function addValue(builder: DraftBuilder, { pieces, place, match }: Write): void {
  pieces.forEach((piece, index) => {
    const isLast = index === pieces.length - 1;
    const text = place.addsLineBreak && isLast ? piece.text.replace(/\n$/, '') : piece.text;
    if (piece.standIn) {
      builder.text(text);
      builder.stoodIn(text.length, piece.name, piece.standIn.reference);
    } else {
      const mode = place.isString && piece.mode === 'plain' ? 'string' : piece.mode;
      const indent = piece.indent || place.indentsRaw === true;
      builder.value({ ...piece, text, at: match.node.at, mode, indent });
    }
  });
}

/** Makes a hole of each old value, and has the engine fill it as it would in a template. */
export function writeValues(
  document: string,
  writes: readonly Write[],
  context: DocumentContext,
  findings: Findings,
): Written {
  const { target, cannotEncode, source, resultStart } = context;
  const { format } = target;
  // A file that has the path is surely of its format, even if `auto` only infers that.
  const exact = { ...target, policy: POLICIES.data, origin: 'set' } as const;
  const settings = draftSettings(source, { ...context, target: exact }, findings);
  let outermost: Draft;
  settings.onLayer = (layer) => {
    if (layer.escaper === settings.escaper) outermost = layer;
  };
  const room = LIMITS.resultBytes - resultStart;
  const builder = new DraftBuilder({ format, cannotEncode, settings }, findings, room);
  let copied = 0;
  for (const write of writes) {
    const { start, end, before = '', after = '' } = write.place;
    builder.text(document.slice(copied, start) + before);
    const [only] = write.pieces;
    if (only && write.place.isAlreadyRight && !only.standIn) {
      const spelling = document.slice(start, end);
      settings.escaper.noteForm(only, spelling);
      builder.value({ ...only, text: spelling, mode: 'raw', indent: false });
    } else addValue(builder, write);
    builder.text(after);
    copied = end;
  }
  builder.text(document.slice(copied));
  outermost = builder.finish();
  const text = finish(outermost, format, resultStart);

  const byNode = new Map<number, string>();
  for (const { at, text: part } of outermost.holes) byNode.set(at, (byNode.get(at) ?? '') + part);
  return {
    text,
    expectedText: ({ match, place }) =>
      (byNode.get(match.node.at) ?? '') + (place.addsLineBreak ? '\n' : ''),
  };
}
