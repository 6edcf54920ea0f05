import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { LIMITS } from '../../base/limits.js';
import { VERSION } from '../../base/version.js';
import { describeCrash } from '../../diagnostics/crash.js';
import { toProblem } from '../../diagnostics/message.js';
import { describeProblem } from '../../diagnostics/problem.js';
import { asInputError, codeOf } from '../../files/errors.js';
import { type Contents, readAll } from '../../files/read.js';
import { STDERR, STDIN, STDOUT, isClosedPipe, readSome, writeAll } from '../../files/streams.js';
import { run } from '../../pipeline/run.js';
import { Preview } from '../../report/preview/index.js';
import { reportAsJson } from '../../report/report.js';
import { headline } from '../../report/wording.js';
import { UsageError, parseArguments } from './arguments.js';
import { type Command, readCommand } from './command.js';
import { help } from './help.js';
import { Spool } from './spool.js';
import { Progress, say, showProblems, showTable, tell } from './terminal.js';

function readStandardInput(): Contents {
  if (isatty(STDIN)) {
    const key = process.platform === 'win32' ? 'Ctrl-Z' : 'Ctrl-D';
    say(`Reading a template from the terminal. End it with ${key}, or see envfill --help.`);
  }
  return readAll(LIMITS.templateBytes, undefined, (...args) => readSome(STDIN, ...args));
}

async function execute(command: Command): Promise<number> {
  const { settings, overrides, inPlace, json } = command;
  const standardInput = command.readsStandardInput ? readStandardInput() : undefined;
  const spool = new Spool();
  const progress = new Progress();
  const preview = command.preview ? new Preview() : undefined;
  const result = await run(settings, {
    directory: process.cwd(),
    environment: process.env,
    overrides,
    ownsProcess: true,
    standardInput,
    print: inPlace ? undefined : spool.add,
    onProgress: progress.update,
    onResult: preview?.add,
  });
  progress.clear();
  try {
    if (!result.failed && !json) spool.print();
    if (json) writeAll(STDOUT, reportAsJson(result.report));
    else if (result.mode !== 'write' && result.started) showTable(result);
  } catch (error) {
    // A reader that has seen enough changes neither the problems nor the status.
    if (!isClosedPipe(error)) throw error;
  }
  if (preview && result.started) tell(preview.text(result.redactor).log);
  showProblems(result);
  if (result.mode === 'write' && (inPlace || settings.output) && isatty(STDERR))
    say(headline(result));
  return result.signal ? 128 + constants.signals[result.signal] : Number(result.failed);
}

/** Gives the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const parsed = parseArguments(args);
    if (parsed.flags.has('help')) writeAll(STDOUT, help());
    else if (parsed.flags.has('version')) writeAll(STDOUT, `envfill ${VERSION}\n`);
    else return await execute(readCommand(parsed));
    return 0;
  } catch (error) {
    if (isClosedPipe(error)) return 0;
    if (error instanceof UsageError) {
      say(describeProblem(toProblem(error.diagnostic)));
      return 2;
    }
    const { syscall } = error as NodeJS.ErrnoException;
    const task = syscall === 'read' ? 'read-input' : 'write-output';
    const { crash, frames } =
      syscall && codeOf(error)
        ? { crash: asInputError(error, task).diagnostic, frames: [] }
        : describeCrash(error);
    say(describeProblem(toProblem(crash)), 'error');
    for (const frame of frames) say(frame);
    return 1;
  }
}
