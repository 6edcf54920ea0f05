name: envfill
description: Fill environment variables and secrets into files, with an allow-list, a dry run, and escaping for YAML, JSON and more.
branding:
  icon: file-text
  color: green

inputs:
  input:
    description: 'The files to fill, one on each line: a path, a folder or a glob. `!glob` excludes files, and `glob => output` gives a line its own output.'
  output:
    description: 'Where to write: a folder, a file, or a pattern such as `out/**/*`. By default, each file is replaced by its result.'
  allow:
    description: The variables to fill. References to other names stay as they are. `APP_*` matches many names, and `!NAME` excludes one.
  secrets:
    description: The names of the secrets to fill, not their values. The action masks them. An empty secret counts as missing.
  strict:
    description: '`true` fails on warnings. `all` also fails on notices, including those that later releases add.'
    default: 'false'
  dry-run:
    description: Write nothing. List the variables, and print a step to paste. A problem in a template or a variable is only a warning.
    default: 'false'
  check:
    description: Write nothing, but fail where a real run would fail.
    default: 'false'
  preview:
    description: Show each line that received a value, in the log and the job summary. Declared secrets, and values that look secret, are `***`. All else is shown.
    default: 'false'
  summary:
    description: 'Write a job summary: `true`, `false` or `auto`. `auto` writes one for a dry run, a check, a preview or a failure.'
    default: auto
  comment:
    description: 'Post the report as a comment on the pull request, and keep it up to date. Needs the permission `pull-requests: write`.'
    default: 'false'
  comment-key:
    description: Gives this step its own comment, as in a matrix. Defaults to a key built from the workflow, the job, `input` and `working-directory`.
  token:
    description: The token that posts the comment.
    default: ${{ github.token }}
  template:
    description: The text of a template, instead of `input`. `output` names the file to write.
  set:
    description: Change values by key, one `path=text` on each line, such as `image.tag=${TAG}`. The files need no references.
  images:
    description: Change container images by name, one on each line, such as `ghcr.io/acme/shop:${TAG}`. `old-name=image` also changes the name. The files need no references.
  syntax:
    description: 'How references are written: `shell`, `braces`, `gnu`, `env`, `double-dollar`, `NAME` for bare words, or a pattern such as `#{NAME}#`.'
    default: shell env
  escape:
    description: 'The format to escape values for: `auto`, `none`, `android`, `compose`, `dotenv`, `env`, `env-literal`, `hcl`, `html`, `ini`, `javascript`, `json`, `kubernetes`, `nginx`, `php`, `properties`, `python`, `shell`, `sql`, `toml`, `xml` or `yaml`. A line `glob => format` sets it for some files.'
    default: auto
  raw:
    description: The variables to insert without escaping.
  variables:
    description: Values, as `NAME=value` lines, YAML or JSON. They override the environment and the files.
  env-files:
    description: Files with values, one path on each line. A file overrides the environment and earlier files.
  value-files:
    description: One `NAME=path` on each line. The whole text of the file is the value.
  match-names:
    description: '`exact` or `loose`. With `loose`, a reference to `db.host` finds `DB_HOST`.'
    default: exact
  recursive:
    description: Also fill references inside values.
    default: 'false'
  working-directory:
    description: The folder that relative paths start from.
  encoding:
    description: The encoding of the templates, such as `windows-1252`. `auto` detects UTF-8 and UTF-16.
    default: auto
  file-mode:
    description: The permissions of the files that are written, such as `600`.
  cleanup:
    description: 'Undo the step at the end of the job: remove the files that it created, and restore those that it replaced.'
    default: 'false'
  no-warn:
    description: The warnings and notices to silence. Each entry is the name of a variable, a code, or `code/NAME`.
  on-missing:
    description: What to do when a variable is not set. `error` fails, `keep` keeps the reference, `warn` keeps it and warns, and `empty` writes nothing.
    default: error
  on-empty:
    description: What to do with an empty value that has no default. `allow` writes it, `warn` writes it and warns, and `error` fails. `keep` keeps the reference, or the old value in `set`.
    default: warn
  on-unlisted:
    description: What to do with a name that is not in `allow` or `secrets`. `auto` reports it if it may be yours, `keep` is silent, `warn` always warns, and `error` fails.
    default: auto
  on-no-files:
    description: 'What to do when a line of `input` matches no file: `error`, `warn` or `ignore`.'
    default: error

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
