import type { Limit } from '../base/limits.js';
import { type ArgsOf, type Diagnostic, InputError, diagnostic } from '../diagnostics/diagnostic.js';
import { skip } from '../parsers/spans.js';

/** One value in `variables` or an env file. */
export interface Assignment {
  name: string;
  value: string;
  offset: number;
  /** Where an unquoted value was followed by ` #`. */
  cutAt?: number | undefined;
  /** Unquoted, and between backticks, which dotenv takes for quotes and we do not. */
  inBackticks?: boolean;
}

/** An error at an offset of `variables` or an env file. */
export class BadValues extends InputError {
  constructor(
    found: Diagnostic,
    readonly offset: number,
  ) {
    super(found);
  }
}

export const badValues = (reason: ArgsOf<'bad-variables'>['reason'], offset: number): BadValues =>
  new BadValues(diagnostic('bad-variables', { reason }), offset);

export const pastLimit = (limit: Limit, offset: number): BadValues =>
  new BadValues(diagnostic('limit', { limit }), offset);

/** The offset of a comment that follows on the same line. */
export function commentAfter(text: string, end: number): number | undefined {
  const at = skip(text, /[ \t]*/y, end);
  return text[at] === '#' ? at : undefined;
}
