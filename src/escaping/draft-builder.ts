import { LIMITS, LimitExceeded } from '../base/limits.js';
import type { ArgsOf } from '../diagnostics/diagnostic.js';
import type { Findings, WrittenValue } from '../template/findings.js';
import type { ReferenceUse } from '../template/observer.js';
import type { Sink, Value } from '../template/sink.js';
import { isWord } from './context.js';
import { type DefaultText, Draft, type DraftSettings, type RawValue } from './draft.js';
import { indentLines } from './escapes.js';
import type { Format } from './format.js';
import { HOLE, type Hole, holeFor } from './hole.js';

const PARTS_PER_CHUNK = 8192;
/** More holes would fill the memory. Past this many in one document, a plain word gets none. */
const MOST_HOLES = 1_000_000;
/** A preview shows only a file's first values, and millions of them would fill the memory. */
const MOST_TRACKED = 100_000;

interface DraftTarget {
  format: Format | undefined;
  settings: DraftSettings;
  /** Says why the file's encoding cannot hold a text, if it cannot. */
  cannotEncode?: ((text: string) => ArgsOf<'cannot-encode'> | undefined) | undefined;
}

/** Turns the evaluator's pieces into a draft. With no format, the draft's text is the result. */
export class DraftBuilder implements Sink {
  private readonly parts: string[] = [];
  private joinedParts = 0;
  private length = 0;
  private readonly holes: Hole[] = [];
  private readonly raws: RawValue[] = [];
  private readonly defaults: DefaultText[] = [];

  private readonly inlined: WrittenValue[] = [];

  constructor(
    private readonly target: DraftTarget,
    private readonly findings: Findings,
    /** How much longer the result may grow. */
    private room: number,
  ) {}

  text(text: string): void {
    if (text === '') return;
    this.reserve(text.length);
    this.length += text.length;
    // Joining now and then keeps the memory for millions of small pieces low.
    if (this.parts.push(text) - this.joinedParts === PARTS_PER_CHUNK) {
      this.parts.push(this.parts.splice(this.joinedParts++).join(''));
    }
  }

  value(value: Value): void {
    const { format, cannotEncode } = this.target;
    const reason = cannotEncode?.(value.text);
    if (reason) this.findings.report('cannot-encode', value.at, { name: value.name, ...reason });
    const start = this.length;
    if (value.mode === 'raw') this.raw(value);
    else if (format && this.needsHole(format, value)) return this.hole(value);
    else this.text(value.text);
    this.noteInlined(start, value.name, value.secret || value.masked);
  }

  chose(length: number, { binding, reference, at }: ReferenceUse): void {
    const { defaults, length: end } = this;
    const { name } = binding;
    // A secret's default is used as the secret.
    this.noteInlined(end - length, name, length > 0 && (binding.secret || binding.masked));
    if (!this.target.format?.checksDefaults) return;
    if (defaults.length < LIMITS.valuesToEscape)
      defaults.push({ start: end - length, end, name, reference, at });
  }

  reached(name: string): void {
    this.noteInlined(this.length, name, false);
  }

  stoodIn(length: number, name: string, reference: string | undefined): void {
    this.noteInlined(this.length - length, name, false, reference);
  }

  finish(): Draft {
    const { holes, raws, defaults, target } = this;
    const draft = new Draft(this.parts.join(''), holes, target.settings, raws, defaults);
    draft.inlined = this.inlined;
    return draft;
  }

  private noteInlined(start: number, name: string, secret: boolean, standsInFor?: string): void {
    const { inlined, length: end } = this;
    const { written } = this.target.settings;
    if (!written || inlined.at(-1)?.isRest) return;
    const isRest = written.length + inlined.length >= MOST_TRACKED;
    inlined.push({ start, end, name, secret, standsInFor, isRest });
  }

  private needsHole({ isInert = isWord }: Format, { text }: Value): boolean {
    if (this.holes.length < MOST_HOLES) return true;
    return !isWord(text) || !isInert(text) || this.parts.at(-1)?.endsWith('\\') === true;
  }

  private hole(value: Value): void {
    const count = this.holes.push(holeFor(value, this.length));
    if (count > LIMITS.valuesToEscape) throw new LimitExceeded('valuesToEscape');
    this.reserve(value.text.length - 1);
    this.text(HOLE);
  }

  private raw(value: Value): void {
    const start = this.length;
    const { text, indent } = value;
    this.text(
      indent && text.includes('\n')
        ? indentLines(text, this.margin(), this.target.settings.lineBreak)
        : text,
    );
    if (!this.target.format?.firstError) return;
    const count = this.raws.push({ ...value, start, end: this.length });
    if (count > LIMITS.valuesToEscape) throw new LimitExceeded('valuesToEscape');
  }

  /** White space as wide as the result's current line. */
  private margin(): string {
    let line = '';
    for (let index = this.parts.length - 1; index >= 0; index--) {
      const part = this.parts[index] ?? '';
      const lineStart = part.lastIndexOf('\n') + 1;
      line = part.slice(lineStart) + line;
      if (lineStart > 0) break;
    }
    const start = this.length - line.length;
    const holes = this.holes.slice(this.holes.findLastIndex(({ offset }) => offset < start) + 1);
    const leading = /^[ \t]*/.exec(line)?.[0] ?? '';
    const width = holes.reduce((sum, hole) => sum + hole.text.length - 1, line.length);
    return leading.padEnd(width);
  }

  private reserve(length: number): void {
    this.room -= length;
    if (this.room < 0) throw new LimitExceeded('resultBytes');
  }
}
