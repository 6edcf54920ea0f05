/** What a template's format knows of it, for the advice on its references. */
export interface Surroundings {
  /** Whether an offset is in a shell script, or in another program that has `$` names. */
  codeAt(offset: number): 'script' | 'program' | undefined;
  /** Its reader takes `$$` for one dollar, as Compose does. */
  doublesDollars?: boolean | undefined;
  /** It is the text of an input, which may hold values that the workflow put there. */
  inline?: boolean | undefined;
  /** The `syntax` option does not apply to it. */
  hasFixedSyntax?: boolean;
}

export const PLAIN_TEXT: Surroundings = { codeAt: () => undefined };
