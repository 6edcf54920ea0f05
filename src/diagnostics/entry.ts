import type { ArgumentType } from './argument-types.js';

export type Level = 'error' | 'warning' | 'notice';

type Shape = Record<string, ArgumentType<never, unknown>>;

type GivenTo<Type> = Type extends ArgumentType<infer Given, unknown> ? Given : never;

/** The arguments as the code gives them. Those that take `undefined` may be left out. */
export type Given<Args extends Shape> = {
  [Key in keyof Args as undefined extends GivenTo<Args[Key]> ? never : Key]: GivenTo<Args[Key]>;
} & { [Key in keyof Args]?: GivenTo<Args[Key]> };

/** The arguments as a view may show them. */
type Shown<Args extends Shape> = { [Key in keyof Args]: ReturnType<Args[Key]['show']> };

/** A step that draws the message. The manual shows it, and the tests run it. */
export interface Example {
  /** The step's `input`. The default is `app.yaml`. */
  file?: string;
  /** That file's text. Without it, the step has no `input`. */
  text?: string;
  /** Other files. */
  files?: Record<string, string>;
  with?: Record<string, string>;
  env?: Record<string, string>;
}

/** One code of the catalogue. `npm run generate` writes its entry in docs/messages.md. */
export interface Entry<Args extends Shape = Shape> {
  level: Level;
  /** For the manual: where the level is another, such as "A warning under `on-missing: warn`." */
  otherLevels?: string;
  /** For the manual: what the code means. */
  about: string;
  /** For the manual: what to do. */
  remedy: string;
  /** A sentence describes a case that no template can show, such as a full disk. */
  example: Example | string;
  /** An argument called `name` is the variable by which `no-warn` knows the message. */
  args: Args;
  /** What happened, and the one best remedy. */
  message(args: Shown<Args>): string;
  /** The message ends with the `no-warn` entry that accepts it. For a notice, the default is true. */
  mayBeRight?: boolean;
  /** It is reported for the first file only, once for each name. */
  oncePerRun?: boolean;
}

export const entry = <Args extends Shape>(fields: Entry<Args>): Entry<Args> => fields;
