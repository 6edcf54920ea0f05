name: envfill
description: Fill environment variables and secrets into files, with an allow-list, a dry run, and escaping for YAML, JSON and more.
branding:
  icon: file-text
  color: green

inputs:
  input:
    description: The templates. One glob, `!exclusion` or `glob => output` a line.
  template:
    description: A template's text, in place of `input`. `output` names its file.
  set:
    description: Values to change by their key, in files that need no references. One `path=text` a line.
  output:
    description: A folder, a file or a pattern such as `out/**/*`. Without it, files are rendered in place.
  working-directory:
    description: The base of every relative path.
  allow:
    description: Names that may be substituted. Takes `*` patterns and `!` exclusions.
  secrets:
    description: Names, not values, of secrets. They are allowed and may not be empty, and the action masks them.
  strict:
    description: '`true` fails on warnings. `all` also fails on notices, including those of later releases.'
    default: 'false'
  variables:
    description: Values as `NAME=value` lines, a YAML mapping or JSON. They win over the environment and files.
  env-files:
    description: Files with values, one path a line. Later ones win.
  value-files:
    description: Lines of `NAME=path`. A file's whole text is the value.
  syntax:
    description: 'The references to recognise: `shell`, `braces`, `gnu`, `env`, `double-dollar`, `NAME` for bare words, or a pattern such as `#{NAME}#`.'
    default: shell env
  match-names:
    description: 'Whether `db.host` may stand for `DB_HOST`: `exact` or `loose`.'
    default: exact
  on-missing:
    description: 'For a variable that is not set: `error`, `warn`, `keep` or `empty`.'
    default: error
  on-empty:
    description: 'For an empty value with no default: `warn`, `allow`, `error` or `keep`.'
    default: warn
  on-unlisted:
    description: 'For a name outside `allow` and `secrets`: `auto`, `keep`, `warn` or `error`.'
    default: auto
  on-no-files:
    description: 'For a line of `input` with no match: `error`, `warn` or `ignore`.'
    default: error
  no-warn:
    description: Warnings and notices to accept. Each entry is a variable's name, a code, or `code/NAME`.
  escape:
    description: 'The format to escape values for, or lines of `glob => format`: `auto`, `none`, `android`, `compose`, `dotenv`, `env`, `env-literal`, `hcl`, `html`, `ini`, `javascript`, `json`, `kubernetes`, `nginx`, `php`, `properties`, `python`, `shell`, `sql`, `toml`, `xml` or `yaml`.'
    default: auto
  raw:
    description: Names whose values are inserted without escaping.
  recursive:
    description: Also substitute references inside values.
    default: 'false'
  encoding:
    description: The templates' encoding, such as `windows-1252`. `auto` recognises UTF-8 and UTF-16.
    default: auto
  file-mode:
    description: The mode of every file that is written, such as `600`.
  dry-run:
    description: Write nothing and list the variables. A problem in a template or a variable is a warning.
    default: 'false'
  check:
    description: A dry run that fails wherever the real run would.
    default: 'false'
  cleanup:
    description: 'Undo the step at the end of the job: remove the files that it made, and bring back those that it replaced.'
    default: 'false'
  summary:
    description: 'Write a job summary: `true`, `false`, or `auto` for dry runs, checks and failures.'
    default: auto
  comment:
    description: 'Keep the report as one comment on the pull request. Needs `pull-requests: write`.'
    default: 'false'
  comment-key:
    description: Tells the comments of several steps apart. Without it, the workflow, the job, `input` and `working-directory` do.
  token:
    description: The token for the comment.
    default: ${{ github.token }}

outputs:
  files:
    description: JSON array of the output paths, relative to `working-directory`. In a dry run, the planned ones.
  variables:
    description: JSON array of the referenced names that this step may substitute, set or not.
  missing:
    description: JSON array of the names that are needed and missing.
  replacements:
    description: The number of references that were substituted.
  report:
    description: The path of the JSON report.

runs:
  using: node24
  main: dist/index.js
  post: dist/post.js
  # Only a step with `cleanup: true` sets this variable, so other jobs start no second process.
  post-if: always() && env.ENVFILL_CLEANUP == 'true'
