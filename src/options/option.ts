/** One row of a table of options. */
export interface Option {
  /** A `list` may be given as an array, or by repeating its flag. A `document` is not trimmed. */
  type: 'text' | 'document' | 'list' | 'keyword' | 'boolean';
  /** In Markdown, for `action.yml`, the README, the help and the library's types. */
  description: string;
  /** Its keywords. Those of a `boolean` are what it takes besides `true` and `false`. */
  choices?: readonly string[];
  default?: string;
  /** Turns the given texts into what the code uses. Throws an `InputError` at bad ones. */
  parse?: (texts: string[]) => unknown;
  /** What stands for the value in the command's help. */
  placeholder?: string;
  /** Words for the help, where the description would not be true of the command. */
  help?: string;
  /** The same for the library's types. */
  libraryNote?: string;
  /** Its type in the library, where that does not follow from `type` and `choices`. */
  libraryType?: string;
  /** The library takes it in `renderFiles` alone. */
  filesOnly?: boolean;
}

export type Table = Readonly<Record<string, Option>>;

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

type ValueOf<Row> = Row extends { parse: (texts: string[]) => infer Parsed }
  ? Parsed
  : Row extends { choices: readonly (infer Choice)[] }
    ? Choice | (Row extends { type: 'boolean' } ? boolean : never)
    : Row extends { type: 'boolean' }
      ? boolean
      : Row extends { type: 'list' }
        ? string[]
        : string;

/** A table's options as they were read, under their names in camel case. */
export type Values<Rows extends Table> = {
  -readonly [Name in keyof Rows as CamelCase<Name>]: ValueOf<Rows[Name]>;
};

export const camelCase = (name: string): string =>
  name.replace(/-./g, (pair) => pair.charAt(1).toUpperCase());

export function oneOf(choices: readonly string[]): string {
  const words = choices.map((choice) => `\`${choice}\``);
  return `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}

/** The first choice is the default. */
export function keyword<const Choices extends readonly [string, ...string[]]>(
  choices: Choices,
  subject: string,
): { type: 'keyword'; choices: Choices; default: string; description: string } {
  const description = `${subject}: ${oneOf(choices)}.`;
  return { type: 'keyword', choices, default: choices[0], description };
}

export function flag(description: string): {
  type: 'boolean';
  default: string;
  description: string;
} {
  return { type: 'boolean', default: 'false', description };
}
