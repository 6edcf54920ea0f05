import { inGroups } from '../../options/option.js';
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
  const fallback = flag.type !== 'boolean' && flag.default ? ` Default: ${flag.default}.` : '';
  const gap = spelling.length < COLUMN ? '' : `\n${' '.repeat(COLUMN)}`;
  return spelling.padEnd(COLUMN) + gap + wrap(meaning + fallback);
}

export function help(): string {
  const groups = inGroups(FLAGS).map(
    ([title, flags]) => `${title}:\n${flags.map(describe).join('\n')}`,
  );
  return `Usage: envfill [OPTION]... [FILE|GLOB]...

Fills environment variables into templates, and escapes each value for the
format of its file. With no file, it reads standard input. It prints the
results, unless you give -o or -i. You can repeat a flag that takes a list.

${groups.join('\n\n')}

Examples:
  echo '{{env HOME}} \${PORT:-80}' | envfill
  envfill app.yaml -e TAG=v1.4.2 --secrets DB_PASSWORD | kubectl apply -f -
  envfill 'k8s/**/*.yaml' -o rendered/ --env-files prod.env --strict=all
  envfill 'k8s/**/*.yaml' --secrets DB_PASSWORD --dry-run --preview

The exit status is 0 on success, 1 on a problem in the input, and 2 on wrong
usage. A run that fails prints no result and changes no file.
`;
}
