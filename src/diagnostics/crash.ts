import { type Diagnostic, diagnostic } from './diagnostic.js';

/** The stack without the error's message, which may have several lines and may quote a value. */
function framesOf({ stack = '', message }: Error): string[] {
  const messageAt = stack.indexOf(message);
  // A message that was changed afterwards leaves no way to tell where the frames start.
  if (messageAt === -1) return [];
  const lines = stack
    .split('\n')
    .slice(stack.slice(0, messageAt + message.length).split('\n').length);
  return lines.filter((line) => line.startsWith('    at ')).map((line) => line.trim());
}

/** What is reported of an unexpected exception. Each frame is a line that starts with `at`. */
export function describeCrash(error: unknown): { crash: Diagnostic; frames: string[] } {
  if (!(error instanceof Error))
    return { crash: diagnostic('crash', { kind: 'unknown' }), frames: [] };
  const { code } = error as { code?: unknown };
  const kind = typeof code === 'string' ? code : error.name;
  return { crash: diagnostic('crash', { kind }), frames: framesOf(error) };
}
