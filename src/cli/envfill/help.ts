import { FLAGS, type Flag } from './flags.js';

const COLUMN = 29;
const WIDTH = 80;

function wrap(text: string): string {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - COLUMN - 1}}(?= |$)`, 'g')) ?? [];
  return lines.join(`\n${' '.repeat(COLUMN)}`);
}

function describe([name, flag]: [string, Flag]): string {
  const value = flag.type === 'boolean' ? '' : ` ${flag.placeholder ?? 'WORD'}`;
  const spelling = `  ${flag.short ? `-${flag.short},` : '   '} --${name}${value}`;
  const meaning = flag.help ?? flag.description.replaceAll('`', '');
  const fallback =
    flag.type !== 'boolean' && flag.default ? ` The default is ${flag.default}.` : '';
  const gap = spelling.length < COLUMN ? '' : `\n${' '.repeat(COLUMN)}`;
  return spelling.padEnd(COLUMN) + gap + wrap(meaning + fallback);
}

export function help(): string {
  return `Usage: envfill [OPTION]... [FILE|GLOB]...

Fills environment variables into templates, and escapes each value for the
file's format. With no file, it filters standard input. With files, it prints
them, unless -o or -i is given. Flags that take a list may be repeated.

Options:
${Object.entries(FLAGS).map(describe).join('\n')}

Examples:
  echo '{{env HOME}} \${PORT:-80}' | envfill
  envfill app.yaml -e TAG=v1.4.2 --secrets DB_PASSWORD | kubectl apply -f -
  envfill 'k8s/**/*.yaml' -o rendered/ --env-files prod.env
  envfill 'k8s/**/*.yaml' --dry-run

The exit status is 0 on success, 1 on a problem in the input, and 2 on wrong
usage. A run that fails prints no result and changes no file.
`;
}
