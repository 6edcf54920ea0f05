import { codeOf } from '../files/faults.js';

/** Words an unexpected exception. Its own message might quote a value, so that is left out. */
export function describeFault(error: unknown): string {
  const kind = codeOf(error) ?? (error instanceof Error ? error.name : 'unknown');
  return `envfill met an unexpected fault (${kind}). Please report it, with the template if you can.`;
}
