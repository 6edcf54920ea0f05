/** One value in `variables` or an env file. */
export interface Assignment {
  name: string;
  value: string;
  offset: number;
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
