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

/** A name that a list has to take or to exclude. */
export interface NameToList {
  name: string;
  /** The template that it was read from. */
  file?: string | undefined;
  /** The message takes it for a script's own, or it stands in `$${NAME}`. */
  hint?: 'script' | 'doubled' | undefined;
}

/** For a code whose remedy is in `allow` or `secrets`. Its message ends with the lines to paste. */
interface AboutLists<GivenArgs, ShownArgs> {
  /** Undefined where this one message has another remedy. */
  names(args: GivenArgs): NameToList[] | undefined;
  /** The one message that the log and the summary have for several names. */
  several?(all: ShownArgs[]): string;
  /** Messages for which this differs stay apart. */
  remedyOf?(args: GivenArgs): string | undefined;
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
  lists?: AboutLists<
    string extends keyof Args ? Record<string, unknown> : Given<Args>,
    Shown<Args>
  >;
  /** It is reported for the first file only, once for each name. */
  oncePerRun?: boolean;
}

export const entry = <Args extends Shape>(fields: Entry<Args>): Entry<Args> => fields;
