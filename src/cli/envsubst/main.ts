import { dollarFinder } from '../../template/dollar.js';
import { VERSION } from '../../base/version.js';
import { STDERR, STDIN, STDOUT, isClosedPipe, readSome, writeAll } from '../../files/streams.js';
import { parseArguments } from './arguments.js';
import { Substituter } from './substituter.js';

const HELP = `Usage: envsubst [OPTION] [SHELL-FORMAT]

Copies standard input to standard output, with the environment's values in place
of $NAME and \${NAME}. A name that is not set becomes empty. With a SHELL-FORMAT,
only the names that it references are replaced.

  -v, --variables  print the names in SHELL-FORMAT, one a line, and read nothing
  -h, --help       print this help
  -V, --version    print the version

Example:
  envsubst '$PORT $HOST' < nginx.conf.template > nginx.conf

This is a drop-in for GNU envsubst. For defaults, escaping and errors on missing
variables, use envfill.
`;

function namesIn(format: string): string[] {
  const find = dollarFinder(format, 'gnu');
  const names: string[] = [];
  for (let token = find(0); token?.kind === 'reference'; token = find(token.end))
    names.push(token.name);
  return names;
}

function substitute(format: string | undefined): void {
  const environment = new Map(Object.entries(process.env));
  const names = format === undefined ? [...environment.keys()] : namesIn(format);
  const values = new Map(names.map((name) => [name, environment.get(name) ?? '']));
  const substituter = new Substituter(values, format !== undefined, (bytes) =>
    writeAll(STDOUT, bytes),
  );
  substituter.run((buffer, offset, length) => readSome(STDIN, buffer, offset, length));
}

/** Node ignores SIGPIPE until a listener has come and gone. Then it ends us as it ends GNU's. */
function endByClosedPipe(): number {
  if (process.platform === 'win32') return 1;
  const listener = (): void => undefined;
  process.on('SIGPIPE', listener).off('SIGPIPE', listener);
  process.kill(process.pid, 'SIGPIPE');
  return 1;
}

/** Gives the exit status. */
export function main(args: readonly string[]): number {
  const request = parseArguments(args, process.env.POSIXLY_CORRECT !== undefined);
  if (request.action === 'fail') {
    writeAll(STDERR, `envsubst: ${request.message}\n`);
    return 1;
  }
  try {
    if (request.action === 'substitute') substitute(request.format);
    else if (request.action === 'variables') {
      writeAll(
        STDOUT,
        namesIn(request.format)
          .map((name) => `${name}\n`)
          .join(''),
      );
    } else writeAll(STDOUT, request.action === 'help' ? HELP : `envsubst (envfill) ${VERSION}\n`);
    return 0;
  } catch (error) {
    if (isClosedPipe(error)) return endByClosedPipe();
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    const stream = syscall === 'read' ? 'standard input' : 'standard output';
    writeAll(STDERR, `envsubst: cannot ${syscall} ${stream} (${code})\n`);
    return 1;
  }
}
