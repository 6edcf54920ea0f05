// Written by `npm run generate`, from src/options/table.ts.

export interface TextOptions {
  /** Values to change by their key, in files that need no references. One `path=text` a line. */
  set?: readonly string[] | string | undefined;
  /** Names that may be substituted. Takes `*` patterns and `!` exclusions. */
  allow?: readonly string[] | undefined;
  /** Names, not values, of secrets. They are allowed and may not be empty, and the action masks them. */
  secrets?: readonly string[] | undefined;
  /** `true` fails on warnings. `all` also fails on notices, including those of later releases. */
  strict?: boolean | 'all' | undefined;
  /** The values. They take the place of `process.env`, which is the default. */
  variables?: Readonly<Record<string, string | undefined>> | undefined;
  /** The references to recognise: `shell`, `braces`, `gnu`, `env`, `double-dollar`, `NAME` for bare words, or a pattern such as `#{NAME}#`. */
  syntax?: readonly string[] | string | undefined;
  /** Whether `db.host` may stand for `DB_HOST`: `exact` or `loose`. */
  matchNames?: 'exact' | 'loose' | undefined;
  /** For a variable that is not set: `error`, `warn`, `keep` or `empty`. */
  onMissing?: 'error' | 'warn' | 'keep' | 'empty' | undefined;
  /** For an empty value with no default: `warn`, `allow`, `error` or `keep`. */
  onEmpty?: 'warn' | 'allow' | 'error' | 'keep' | undefined;
  /** For a name outside `allow` and `secrets`: `auto`, `keep`, `warn` or `error`. */
  onUnlisted?: 'auto' | 'keep' | 'warn' | 'error' | undefined;
  /** Warnings and notices to accept. Each entry is a variable's name, a code, or `code/NAME`. */
  noWarn?: readonly string[] | undefined;
  /** The format to escape values for, or lines of `glob => format`: `auto`, `none`, `android`, `compose`, `dotenv`, `env`, `env-literal`, `hcl`, `html`, `ini`, `javascript`, `json`, `kubernetes`, `nginx`, `php`, `properties`, `python`, `shell`, `sql`, `toml`, `xml` or `yaml`. */
  escape?:
    | `${string}=>${string}`
    | readonly string[]
    | 'auto'
    | 'none'
    | 'android'
    | 'compose'
    | 'dotenv'
    | 'env'
    | 'env-literal'
    | 'hcl'
    | 'html'
    | 'ini'
    | 'javascript'
    | 'json'
    | 'kubernetes'
    | 'nginx'
    | 'php'
    | 'properties'
    | 'python'
    | 'shell'
    | 'sql'
    | 'toml'
    | 'xml'
    | 'yaml'
    | undefined;
  /** Names whose values are inserted without escaping. */
  raw?: readonly string[] | undefined;
  /** Also substitute references inside values. */
  recursive?: boolean | undefined;
}

export interface FileOptions {
  /** The templates. One glob, `!exclusion` or `glob => output` a line. */
  input?: readonly string[] | string | undefined;
  /** A template's text, in place of `input`. `output` names its file. */
  template?: string | undefined;
  /** A folder, a file or a pattern such as `out/**\/*`. Without it, files are rendered in place. */
  output?: string | undefined;
  /** The base of every relative path. */
  workingDirectory?: string | undefined;
  /** Files with values, one path a line. Later ones win. */
  envFiles?: readonly string[] | undefined;
  /** Lines of `NAME=path`. A file's whole text is the value. */
  valueFiles?: readonly string[] | undefined;
  /** For a line of `input` with no match: `error`, `warn` or `ignore`. */
  onNoFiles?: 'error' | 'warn' | 'ignore' | undefined;
  /** The templates' encoding, such as `windows-1252`. `auto` recognises UTF-8 and UTF-16. */
  encoding?: string | undefined;
  /** The mode of every file that is written, such as `600`. */
  fileMode?: string | undefined;
  /** Write nothing and list the variables. A problem in a template or a variable is a warning. */
  dryRun?: boolean | undefined;
  /** A dry run that fails wherever the real run would. */
  check?: boolean | undefined;
}
