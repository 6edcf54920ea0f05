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

/** A fault in `variables` or an env file. The message never quotes the text. */
export class BadValues extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** The offset of a comment that follows on the same line. */
export function commentAfter(text: string, end: number): number | undefined {
  const at = skip(text, /[ \t]*/y, end);
  return text[at] === '#' ? at : undefined;
}
