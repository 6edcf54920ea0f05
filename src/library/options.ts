/** The action's inputs in camel case, with lists as arrays. */
export interface RenderOptions {
  /** The values. They take the place of `process.env`, which is the default. */
  variables?: Readonly<Record<string, string | undefined>> | undefined;
  /** Names that may be substituted. Takes `*` patterns and `!` exclusions. */
  allow?: readonly string[] | undefined;
  /** Names that are allowed, may not be empty, and stay strings. */
  secrets?: readonly string[] | undefined;
  /** Names whose values are inserted without escaping. */
  raw?: readonly string[] | undefined;
  /** Defaults to `['shell', 'env']`. */
  syntax?: readonly string[] | string | undefined;
  onMissing?: 'error' | 'warn' | 'keep' | 'empty' | undefined;
  onEmpty?: 'allow' | 'error' | undefined;
  onUnlisted?: 'auto' | 'keep' | 'warn' | 'error' | undefined;
  /** `auto` goes by a file's name, so for a string it means `none`. */
  escape?:
    'auto' | 'none' | 'yaml' | 'json' | 'toml' | 'xml' | 'env' | 'ini' | 'properties' | undefined;
  /** Also substitute references inside values. */
  recursive?: boolean | undefined;
}

export interface RenderFilesOptions extends RenderOptions {
  /** Globs, `!exclusions` and `glob => output` lines. */
  input: readonly string[] | string;
  /** A folder, a file or a pattern. Without it, files are rendered in place. */
  output?: string | undefined;
  workingDirectory?: string | undefined;
  envFiles?: readonly string[] | undefined;
  onNoFiles?: 'error' | 'warn' | 'ignore' | undefined;
  encoding?: string | undefined;
  dryRun?: boolean | undefined;
  check?: boolean | undefined;
}
