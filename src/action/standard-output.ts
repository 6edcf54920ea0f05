import { STDOUT, writeAll } from '../files/streams.js';

/**
 * The toolkit logs through `process.stdout`, whose stream takes longer to set up than a small run
 * takes. Plain writes also wait for a full pipe, so no line is lost when the process exits.
 */
export function writeLogDirectly(): void {
  const write = (text: string): boolean => {
    try {
      writeAll(STDOUT, text);
    } catch {
      // Nobody reads the log any more. That is no reason to fail a step that has changed files.
    }
    return true;
  };
  const real = Object.getOwnPropertyDescriptor(process, 'stdout');
  let stream: object | undefined;
  // Whatever wants more than `write`, such as the console, gets it from the real stream.
  const get = (_: object, key: string | symbol): unknown =>
    key === 'write' ? write : Reflect.get((stream ??= real?.get?.call(process) as object), key);
  Object.defineProperty(process, 'stdout', { configurable: true, value: new Proxy({}, { get }) });
}
