import { LIMITS, LimitExceeded } from '../base/limits.js';
import type { ArgsOf } from '../diagnostics/diagnostic.js';
import type { Findings } from '../template/findings.js';
import type { Binding } from '../template/scope.js';
import type { Sink, Value } from '../template/sink.js';
import { type DefaultText, Draft, type DraftSettings, type RawValue } from './draft.js';
import { indentLines } from './escapes.js';
import type { Format } from './format.js';
import { type Hole, holeFor } from './hole.js';

const PARTS_PER_CHUNK = 8192;
/** A longer default is no number or date. */
const LONGEST_CHOICE = 80;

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
  private readonly choices: DefaultText[] = [];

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
    if (value.mode === 'raw') this.raw(value);
    else if (!format) this.text(value.text);
    else if (format.isInert?.(value.text) && !this.parts.at(-1)?.endsWith('\\')) {
      this.text(value.text);
    } else this.hole(value);
  }

  chose(length: number, { name }: Binding, at: number): void {
    const { choices, length: end } = this;
    if (!this.target.format?.writesChoices || length > LONGEST_CHOICE) return;
    if (choices.length < LIMITS.valuesToEscape)
      choices.push({ start: end - length, end, name, at });
  }

  finish(): Draft {
    const { holes, raws, choices, target } = this;
    return new Draft(this.parts.join(''), holes, target.settings, raws, choices);
  }

  private hole(value: Value): void {
    const count = this.holes.push(holeFor(value, this.length));
    if (count > LIMITS.valuesToEscape) throw new LimitExceeded('valuesToEscape');
    this.reserve(value.text.length - 1);
    this.text('x');
  }

  private raw(value: Value): void {
    const start = this.length;
    const { text, indent } = value;
    this.text(
      indent && text.includes('\n')
        ? indentLines(text, this.margin(), this.target.settings.lineBreak)
        : text,
    );
    const { format } = this.target;
    if (!format?.firstError || format.isInert?.(text)) return;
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
