/** The headings under which the README and `--help` list the options, the common ones first. */
export const GROUPS = [
  'Common',
  'Seeing the result',
  'Templates and escaping',
  'Values',
  'Files',
  'Errors, warnings and notices',
] as const;

type Group = (typeof GROUPS)[number];

/** One row of a table of options. */
export interface Option {
  group: Group;
  /** A `list` may be given as an array, or by repeating its flag. A `document` is not trimmed. */
  type: 'text' | 'document' | 'list' | 'keyword' | 'boolean';
  /** In Markdown, for `action.yml`, the README, the help and the library's types. */
  description: string;
  /** Its keywords. Those of a `boolean` are what it takes besides `true` and `false`. */
  choices?: readonly string[];
  default?: string;
  /** Turns the given texts into what the code uses. Throws an `InputError` at bad ones. */
  parse?: (texts: string[]) => unknown;
  /** The value's placeholder in `--help`, such as `PATH`. */
  placeholder?: string;
  /** Replaces the description in `--help`, where that is not true of the command. */
  help?: string;
  /** Replaces the description in the library's types. */
  libraryNote?: string;
  /** Its type in the library, where that does not follow from `type` and `choices`. */
  libraryType?: string;
  /** In the library, only `renderFiles` takes it. */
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
  group: Group,
  choices: Choices,
  description: string,
): { group: Group; type: 'keyword'; choices: Choices; default: string; description: string } {
  return { group, type: 'keyword', choices, default: choices[0], description };
}

export function flag(
  group: Group,
  description: string,
): { group: Group; type: 'boolean'; default: string; description: string } {
  return { group, type: 'boolean', default: 'false', description };
}

/** The rows of a table under each heading that has any. */
export function inGroups<Row extends Option>(
  table: Readonly<Record<string, Row>>,
): [Group, [name: string, Row][]][] {
  const rows = Object.entries(table);
  return GROUPS.map((group): [Group, typeof rows] => [
    group,
    rows.filter(([, row]) => row.group === group),
  ]).filter(([, some]) => some.length > 0);
}
