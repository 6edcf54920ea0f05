// Written by `npm run generate`, from src/options/table.ts.

export interface TextOptions {
  /** The variables to fill. References to other names stay as they are. `APP_*` matches many names, and `!NAME` excludes one. */
  allow?: readonly string[] | undefined;
  /** The names of the secrets to fill, not their values. The action masks them. An empty secret counts as missing. */
  secrets?: readonly string[] | undefined;
  /** `true` fails on warnings. `all` also fails on notices, including those that later releases add. */
  strict?: boolean | 'all' | undefined;
  /** Change values by key, one `path=text` on each line, such as `image.tag=${TAG}`. The files need no references. */
  set?: readonly string[] | string | undefined;
  /** Change container images by name, one on each line, such as `ghcr.io/acme/shop:${TAG}`. `old-name=image` also changes the name. The files need no references. */
  images?: readonly string[] | string | undefined;
  /** How references are written: `shell`, `braces`, `gnu`, `env`, `double-dollar`, `NAME` for bare words, or a pattern such as `#{NAME}#`. */
  syntax?: readonly string[] | string | undefined;
  /** The format to escape values for: `auto`, `none`, `android`, `compose`, `dotenv`, `env`, `env-literal`, `hcl`, `html`, `ini`, `javascript`, `json`, `kubernetes`, `nginx`, `php`, `properties`, `python`, `shell`, `sql`, `toml`, `xml` or `yaml`. A line `glob => format` sets it for some files. */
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
  /** The variables to insert without escaping. */
  raw?: readonly string[] | undefined;
  /** The values. Defaults to `process.env`. */
  variables?: Readonly<Record<string, string | undefined>> | undefined;
  /** `exact` or `loose`. With `loose`, a reference to `db.host` finds `DB_HOST`. */
  matchNames?: 'exact' | 'loose' | undefined;
  /** Also fill references inside values. */
  recursive?: boolean | undefined;
  /** The warnings and notices to silence. Each entry is the name of a variable, a code, or `code/NAME`. */
  noWarn?: readonly string[] | undefined;
  /** What to do when a variable is not set. `error` fails, `keep` keeps the reference, `warn` keeps it and warns, and `empty` writes nothing. */
  onMissing?: 'error' | 'warn' | 'keep' | 'empty' | undefined;
  /** What to do with an empty value that has no default. `allow` writes it, `warn` writes it and warns, and `error` fails. `keep` keeps the reference, or the old value in `set`. */
  onEmpty?: 'warn' | 'allow' | 'error' | 'keep' | undefined;
  /** What to do with a name that is not in `allow` or `secrets`. `auto` reports it if it may be yours, `keep` is silent, `warn` always warns, and `error` fails. */
  onUnlisted?: 'auto' | 'keep' | 'warn' | 'error' | undefined;
}

export interface FileOptions {
  /** The files to fill, one on each line: a path, a folder or a glob. `!glob` excludes files, and `glob => output` gives a line its own output. */
  input?: readonly string[] | string | undefined;
  /** Where to write: a folder, a file, or a pattern such as `out/**\/*`. By default, each file is replaced by its result. */
  output?: string | undefined;
  /** Write nothing. A problem in a template or a variable is only a warning. */
  dryRun?: boolean | undefined;
  /** Write nothing, but fail where a real run would fail. */
  check?: boolean | undefined;
  /** The text of a template, instead of `input`. `output` names the file to write. */
  template?: string | undefined;
  /** Files with values, one path on each line. A file overrides the environment and earlier files. */
  envFiles?: readonly string[] | undefined;
  /** One `NAME=path` on each line. The whole text of the file is the value. */
  valueFiles?: readonly string[] | undefined;
  /** The folder that relative paths start from. */
  workingDirectory?: string | undefined;
  /** The encoding of the templates, such as `windows-1252`. `auto` detects UTF-8 and UTF-16. */
  encoding?: string | undefined;
  /** The permissions of the files that are written, such as `600`. */
  fileMode?: string | undefined;
  /** What to do when a line of `input` matches no file: `error`, `warn` or `ignore`. */
  onNoFiles?: 'error' | 'warn' | 'ignore' | undefined;
}
